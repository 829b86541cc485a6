#include "core/formats/att/att.h"
#include "core/formats/writing.h"
#include "core/model/automata/machine.h"
#include "core/text/escapes.h"

#include <charconv>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QString attToken(const QString &symbol)
{
    if (symbol.isEmpty()) {
        return u"@0@"_s;
    }
    // foma gives meanings to several tokens of the form @…@.
    const bool isSpecial =
        symbol == u"<eps>" || (symbol.size() > 2 && symbol.startsWith(u'@') && symbol.endsWith(u'@'));
    return isSpecial || symbol.contains(u' ') || hasUnseenCharacters(symbol) ? wrappedToken(symbol) : symbol;
}

class AttWriter
{
public:
    AttWriter(const Diagram &diagram, QIODevice &device)
        : m_diagram(&diagram)
        , m_device(&device)
        , m_ids(diagram.stateIds())
        , m_initial(*std::ranges::find_if(m_ids, [&](StateId id) { return diagram.isInitial(id); }))
    {}

    void write()
    {
        if (m_diagram->edgesFrom(m_initial).empty()) {
            m_text = "0\t0\t@0@\t@0@\n";
        }
        const TransitionVisitor writeTransition = [this](EdgeKey key, const Label &label) {
            putNumber(key.from);
            m_text += '\t';
            putNumber(key.to);
            endLine(lineEndOf(label));
        };
        m_diagram->visitTransitionsFrom(m_initial, writeTransition);
        for (const StateId id : m_ids) {
            if (id != m_initial) {
                m_diagram->visitTransitionsFrom(id, writeTransition);
            }
        }
        for (const StateId id : m_ids) {
            if (m_diagram->isFinal(id)) {
                putNumber(id);
                endLine("\n");
            }
        }
        flush();
    }

private:
    const std::string &lineEndOf(const Label &label)
    {
        static const std::string noSymbol;
        const TextWord &written = m_diagram->kind() == automatonKind() ? label.read : outputOf(label);
        std::string &text = m_lineEnds[label.read.empty() ? noSymbol : label.read.front()];
        if (text.empty() || m_diagram->kind() != automatonKind()) {
            text = u"\t%1\t%2\n"_s.arg(attToken(nerode::symbolOf(label)), attToken(nerode::symbolOf({written})))
                       .toStdString();
        }
        return text;
    }

    /// The initial state is the first source, and foma wants it to be 0.
    std::size_t numberOf(StateId id) const
    {
        const bool hasGaps = indexOf(m_diagram->nextStateId()) > m_ids.size();
        const std::size_t place =
            hasGaps ? static_cast<std::size_t>(std::ranges::lower_bound(m_ids, id) - m_ids.begin()) : indexOf(id);
        if (id == m_initial) {
            return 0;
        }
        return id < m_initial ? place + 1 : place;
    }

    void putNumber(StateId id)
    {
        std::array<char, 10> digits{};
        const char *end = std::to_chars(digits.data(), digits.data() + digits.size(), numberOf(id)).ptr;
        m_text += std::string_view(digits.data(), end);
    }

    void endLine(std::string_view end)
    {
        constexpr std::size_t chunkSize = 1U << 16U;
        m_text += end;
        if (m_text.size() >= chunkSize) {
            flush();
        }
    }

    void flush()
    {
        m_device->write(m_text.data(), std::ssize(m_text));
        m_text.clear();
    }

    const Diagram *m_diagram;
    QIODevice *m_device;
    std::vector<StateId> m_ids;
    StateId m_initial;
    std::unordered_map<std::string, std::string> m_lineEnds;
    std::string m_text;
};

} // namespace

QStringList writeAtt(const Diagram &diagram, QIODevice &device)
{
    AttWriter(diagram, device).write();
    return {};
}

} // namespace nerode
