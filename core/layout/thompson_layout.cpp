#include "core/layout/thompson_layout.h"

#include <algorithm>

namespace nerode {
namespace {

class PiecePlacer
{
public:
    explicit PiecePlacer(const ExpressionPool &pool)
        : m_pool(&pool)
    {}

    /// In the order in which the construction numbers its states.
    void place(Term term, Point entry)
    {
        const TermKind kind = m_pool->kind(term);
        const Extent whole = extentOf(term);
        if (kind != TermKind::Concatenation) {
            m_places.append(entry);
        }
        double x = entry.x;
        double top = entry.y - (whole.height / 2);
        for (const Term child : piecesOf(term)) {
            const Extent part = extentOf(child);
            if (kind == TermKind::Concatenation) {
                place(child, {x, entry.y});
            } else {
                place(child,
                      {entry.x + ((whole.width - part.width) / 2),
                       kind == TermKind::Union ? top + (part.height / 2) : entry.y});
            }
            x += part.width + pitch;
            top += part.height;
        }
        if (kind != TermKind::Concatenation) {
            m_places.append({entry.x + whole.width, entry.y});
        }
    }

    IdVector<State, Point> places() && { return std::move(m_places); }

private:
    static constexpr double pitch = 104;

    /// The width is from the way in to the way out. The height includes room for labels and arcs.
    struct Extent
    {
        double width = 0;
        double height = 0;
    };

    std::vector<Term> piecesOf(Term term) const
    {
        return m_pool->kind(term) <= TermKind::Class ? std::vector<Term>() : m_pool->children(term);
    }

    Extent extentOf(Term term)
    {
        if (m_pool->kind(term) <= TermKind::Class) {
            return {pitch, pitch};
        }
        if (const auto known = m_extents.find(term); known != m_extents.end()) {
            return known->second;
        }
        Extent largest;
        Extent sum;
        for (const Term child : piecesOf(term)) {
            const Extent part = extentOf(child);
            largest = {std::max(largest.width, part.width), std::max(largest.height, part.height)};
            sum = {sum.width + part.width + pitch, sum.height + part.height};
        }
        if (m_pool->kind(term) == TermKind::Concatenation) {
            return m_extents[term] = {sum.width - pitch, largest.height};
        }
        return m_extents[term] = {largest.width + (2 * pitch),
                                  sum.height + (m_pool->kind(term) == TermKind::Union ? 0 : pitch)};
    }

    const ExpressionPool *m_pool;
    std::map<Term, Extent> m_extents;
    IdVector<State, Point> m_places;
};

} // namespace

IdVector<State, Point> thompsonLayout(const Expression &expression)
{
    PiecePlacer placer(expression.pool);
    placer.place(expression.root, {});
    return std::move(placer).places();
}

} // namespace nerode
