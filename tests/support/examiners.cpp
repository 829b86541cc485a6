#include "tests/support/examiners.h"

#include "core/explain/script.h"
#include "tests/support/reference.h"

#include <QRegularExpression>

#include <array>

using namespace Qt::StringLiterals;

namespace nerode::test {
namespace {

using States = SlowNfa::States;

/// What the %s of the pattern stand for, or nothing if the sentence does not start like it.
QStringList filledIn(const QString &sentence, const QString &pattern)
{
    const QString escaped = QRegularExpression::escape(pattern).replace(uR"(\%s)"_s, u"(.+?)"_s);
    return QRegularExpression(u'^' + escaped).match(sentence).capturedTexts();
}

States statesOf(const Picks &picks)
{
    States states;
    std::ranges::transform(picks, std::inserter(states, states.end()), indexOf<Pick>);
    return states;
}

std::size_t only(const Move &move, std::size_t blank)
{
    return indexOf(move.one<Pick>(blank));
}

QString textPicked(const Question &question, const Move &move, std::size_t blank)
{
    return std::ranges::find(question.blanks[blank].candidates, move.one<Pick>(blank), &Candidate::pick)->text;
}

std::string symbolNamed(const QString &text)
{
    return text == u"ε" ? std::string() : text.toStdString();
}

/// One of those of a kind, counted from 0.
ViewId viewOf(const Stage &stage, ViewKind kind, int number = 0)
{
    for (const ViewId id : stage.walkthrough().views.ids()) {
        if (stage.walkthrough().views[id].kind == kind && stage.content(id).isShown && number-- == 0) {
            return id;
        }
    }
    throw std::out_of_range("no such view");
}

struct SeenGraph : SlowNfa
{
    explicit SeenGraph(const Stage &stage, int number = 0)
        : SlowNfa(*stage.walkthrough().views[viewOf(stage, ViewKind::Graph, number)].diagram)
        , id(viewOf(stage, ViewKind::Graph, number))
        , view(&stage.walkthrough().views[id])
    {}

    std::size_t named(const QString &name) const
    {
        return indexOf(view->diagram->findState(name.toStdString()).value());
    }

    States targets(std::size_t from, const std::string &symbol) const
    {
        States found;
        for (const Move &move : moves) {
            if (move.from == from && move.symbol == symbol) {
                found.insert(move.to);
            }
        }
        return found;
    }

    std::size_t next(std::size_t from, const std::string &symbol) const { return *targets(from, symbol).begin(); }

    std::vector<std::size_t> originsOf(std::size_t state) const
    {
        std::vector<std::size_t> origins;
        const auto [first, last] = view->origins.equal_range(idAt<StateId>(state));
        std::transform(first, last, std::back_inserter(origins),
                       [](const auto &origin) { return indexOf(origin.second.state); });
        return origins;
    }

    ViewId id;
    const View *view;
};

/// Runs, subsets and closures. The set is always the last blank.
class SetExaminer : public Examiner
{
public:
    SetExaminer(const Stage &stage, QString kind, TextWord word)
        : Examiner(stage)
        , m_kind(std::move(kind))
        , m_word(std::move(word))
        , m_input(stage)
        , m_active(m_input.start())
    {}

    bool isRight(const Question &question, const Move &move) const override
    {
        return !m_filled.contains(cellOf(move)) && statesOf(move.picks.back()) == answer(question, move);
    }

    bool isRefutedBy(const Question &question, const Move &move, const QString &sentence) const override
    {
        const States chosen = statesOf(move.picks.back());
        const States right = answer(question, move);
        if (const QStringList parts = filledIn(sentence, u"%s does not belong"_s); !parts.isEmpty()) {
            return chosen.contains(m_input.named(parts[1])) && !right.contains(m_input.named(parts[1]));
        }
        if (const QStringList parts = filledIn(sentence, u"%s is missing: %s goes there on %s."_s); !parts.isEmpty()) {
            const std::size_t source = m_input.named(parts[2]);
            const bool isReached = sources(move).contains(source) || (parts[3] == u"ε" && right.contains(source));
            return isReached && !chosen.contains(m_input.named(parts[1])) && right.contains(m_input.named(parts[1]))
                && m_input.targets(source, symbolNamed(parts[3])).contains(m_input.named(parts[1]));
        }
        if (sentence.contains(u"reaches itself")) {
            return m_kind == u"remove-epsilon" && !chosen.contains(only(move, 0));
        }
        return sentence.contains(u"filled already") && m_filled.contains(cellOf(move));
    }

    void note(const Question &question, const Move &move) override
    {
        m_active = answer(question, move);
        ++m_position;
        if (m_kind != u"run") {
            m_filled.insert(cellOf(move));
        }
    }

private:
    static std::vector<Picks> cellOf(const Move &move) { return {move.picks.begin(), move.picks.end() - 1}; }

    States sources(const Move &move) const
    {
        if (m_kind == u"run") {
            return m_active;
        }
        const std::vector<std::size_t> origins = SeenGraph(stage(), 1).originsOf(only(move, 0));
        return {origins.begin(), origins.end()};
    }

    States answer(const Question &question, const Move &move) const
    {
        if (m_kind == u"remove-epsilon") {
            return m_input.closed(sources(move));
        }
        return m_input.after(sources(move),
                             m_kind == u"run" ? m_word.at(m_position) : textPicked(question, move, 1).toStdString());
    }

    QString m_kind;
    TextWord m_word;
    SeenGraph m_input;
    States m_active;
    std::size_t m_position = 0;
    std::set<std::vector<Picks>> m_filled;
};

class ProductExaminer : public Examiner
{
public:
    using Examiner::Examiner;

    bool isRight(const Question &question, const Move &move) const override
    {
        const std::string symbol = symbolNamed(textPicked(question, move, 1));
        const std::vector<std::size_t> from = m_graphs[2].originsOf(only(move, 0));
        const auto goes = [&](std::size_t side) {
            return m_graphs.at(side).targets(from[side], symbol).contains(only(move, 2 + side));
        };
        const auto stays = [&](std::size_t side) { return from[side] == only(move, 2 + side); };
        return !m_added.contains(move.picks)
            && (symbol.empty() ? (goes(0) && stays(1)) || (stays(0) && goes(1)) : goes(0) && goes(1));
    }

    bool isRefutedBy(const Question &question, const Move &move, const QString &sentence) const override
    {
        const std::vector<std::size_t> from = m_graphs[2].originsOf(only(move, 0));
        const QString symbol = textPicked(question, move, 1);
        const std::size_t side = sentence.startsWith(u"In the first") ? 0 : 1;
        const SeenGraph &graph = m_graphs.at(side);
        const States targets = graph.targets(from[side], symbolNamed(symbol));
        if (const QStringList parts = filledIn(sentence, u"%s automaton, %s has no transition on %s."_s);
            !parts.isEmpty()) {
            return graph.named(parts[2]) == from[side] && parts[3] == symbol && targets.empty();
        }
        if (const QStringList parts = filledIn(sentence, u"%s automaton, %s goes on %s to %s, and not to %s."_s);
            !parts.isEmpty()) {
            return graph.named(parts[2]) == from[side] && graph.named(parts[5]) == only(move, 2 + side)
                && !targets.contains(only(move, 2 + side));
        }
        if (sentence.contains(u"only one automaton moves")) {
            return symbol == u"ε" && from[0] != only(move, 2) && from[1] != only(move, 3);
        }
        return sentence.contains(u"already") && m_added.contains(move.picks);
    }

    void note(const Question & /*question*/, const Move &move) override { m_added.insert(move.picks); }

private:
    std::array<SeenGraph, 3> m_graphs{SeenGraph(stage(), 0), SeenGraph(stage(), 1), SeenGraph(stage(), 2)};
    std::set<std::vector<Picks>> m_added;
};

/// Moore and Hopcroft differ only in what makes two states of a block alike.
class SplitExaminer : public Examiner
{
public:
    using Examiner::Examiner;

    bool isRight(const Question &question, const Move &move) const override
    {
        const States chosen = statesOf(move.picks.back());
        bool isCut = false;
        bool partsTwins = false;
        for (std::size_t one = 0; one < m_dfa.stateCount; ++one) {
            for (const std::size_t other : mates(one)) {
                const bool isAlike = traitOf(question, move, one) == traitOf(question, move, other);
                isCut = isCut || !isAlike;
                partsTwins = partsTwins || (isAlike && chosen.contains(one) != chosen.contains(other));
            }
        }
        if (move.claimsNothing) {
            return !isCut;
        }
        return !chosen.empty() && !partsTwins && chosen != mates(*chosen.begin())
            && std::ranges::includes(mates(*chosen.begin()), chosen);
    }

    bool isRefutedBy(const Question &question, const Move &move, const QString &sentence) const override
    {
        const States chosen = statesOf(move.picks.back());
        const auto areAlike = [&](const QString &one, const QString &other) {
            return traitOf(question, move, m_dfa.named(one)) == traitOf(question, move, m_dfa.named(other));
        };
        const auto areMates = [&](const QString &one, const QString &other) {
            return mates(m_dfa.named(one)).contains(m_dfa.named(other));
        };
        if (const QStringList parts = filledIn(sentence, u"%s and %s stay together."_s); !parts.isEmpty()) {
            const bool enters = traitOf(question, move, m_dfa.named(parts[1])) == std::vector<std::size_t>{1};
            return areMates(parts[1], parts[2]) && areAlike(parts[1], parts[2])
                && chosen.contains(m_dfa.named(parts[1])) && !chosen.contains(m_dfa.named(parts[2]))
                && (isMoore(question) || sentence.contains(u"both are") == enters);
        }
        if (const QStringList parts = filledIn(sentence, u"%s and %s are in different blocks."_s); !parts.isEmpty()) {
            return !areMates(parts[1], parts[2])
                && std::ranges::includes(chosen, States{m_dfa.named(parts[1]), m_dfa.named(parts[2])});
        }
        for (const QString &pattern :
             {u"It separates %s from %s."_s,
              u"Block %s still splits. By the table, %s takes %s into block %s, but %s into"_s}) {
            if (const QStringList parts = filledIn(sentence, pattern); !parts.isEmpty()) {
                const QString &one = parts[isMoore(question) ? 3 : 1];
                return move.claimsNothing && areMates(one, parts.last()) && !areAlike(one, parts.last());
            }
        }
        return chosen.empty() ? sentence.startsWith(u"Choose")
                              : sentence.startsWith(u"That is all of") && chosen == mates(*chosen.begin());
    }

    void note(const Question &question, const Move &move) override
    {
        m_targets = isMoore(question) ? States() : targetsOf(question, move);
    }

private:
    static bool isMoore(const Question &question) { return question.blanks.size() == 1; }

    States statesInBlock(const std::function<bool(Block)> &isWanted) const
    {
        States states;
        for (const auto &[state, block] : stage().content(m_dfa.id).blocks) {
            if (isWanted(block)) {
                states.insert(indexOf(state));
            }
        }
        return states;
    }

    States mates(std::size_t state) const
    {
        return statesInBlock(
            [&](Block block) { return block == stage().content(m_dfa.id).blocks.at(idAt<StateId>(state)); });
    }

    States targetsOf(const Question &question, const Move &move) const
    {
        const QString letter = filledIn(textPicked(question, move, 0), u"(%s, "_s).at(1);
        return question.nothingTitle.isEmpty()
            ? m_targets
            : statesInBlock([&](Block block) { return blockLetter(block) == letter; });
    }

    std::vector<std::size_t> traitOf(const Question &question, const Move &move, std::size_t state) const
    {
        if (!isMoore(question)) {
            const QString symbol = filledIn(textPicked(question, move, 0), u"(%s, %s)"_s).at(2);
            return {targetsOf(question, move).count(m_dfa.next(state, symbol.toStdString()))};
        }
        // The table's second column has the blocks as they were when the round began.
        const std::map<CellIndex, Cell> &cells = stage().content(viewOf(stage(), ViewKind::Table)).cells;
        std::vector<std::size_t> signature;
        for (const std::string &symbol : m_dfa.alphabet) {
            signature.push_back(indexOf(cells.at({static_cast<int>(m_dfa.next(state, symbol)), 1}).block.value()));
        }
        return signature;
    }

    SeenGraph m_dfa{stage()};
    States m_targets;
};

class TableExaminer : public Examiner
{
public:
    using Examiner::Examiner;

    bool isRight(const Question &question, const Move &move) const override
    {
        if (move.claimsNothing) {
            return std::ranges::none_of(
                moves(question), [&](const Move &other) { return !other.claimsNothing && isRight(question, other); });
        }
        return !m_marked.contains(statesOf(move.picks[0]))
            && holds(statesOf(move.picks[0]), textPicked(question, move, 1));
    }

    bool isRefutedBy(const Question &question, const Move &move, const QString &sentence) const override
    {
        const QStringList names = filledIn(sentence, u"%s(%s, %s)"_s);
        const States pair{m_dfa.named(names.at(2)), m_dfa.named(names.at(3))};
        if (move.claimsNothing) {
            return !m_marked.contains(pair)
                && holds(pair, filledIn(sentence, u"Another pair can still be marked. On %s,"_s).value(1, u"ε"_s));
        }
        if (pair != statesOf(move.picks[0]) || sentence.contains(u"marked already")) {
            return pair == statesOf(move.picks[0]) && m_marked.contains(pair);
        }
        const QString symbol = textPicked(question, move, 1);
        if (symbol == u"ε") {
            return !holds(pair, symbol) && sentence.startsWith(u"Both") == m_dfa.anyFinal(pair);
        }
        return !holds(pair, symbol)
            && sentence.contains(u"both states") == (m_dfa.after(pair, symbol.toStdString()).size() == 1);
    }

    void note(const Question & /*question*/, const Move &move) override { m_marked.insert(statesOf(move.picks[0])); }

private:
    bool holds(const States &pair, const QString &symbol) const
    {
        return symbol == u"ε" ? m_dfa.finals.contains(*pair.begin()) != m_dfa.finals.contains(*pair.rbegin())
                              : m_marked.contains(m_dfa.after(pair, symbol.toStdString()));
    }

    SeenGraph m_dfa{stage()};
    std::set<States> m_marked;
};

/// It writes each label the long way, with nothing simplified.
class EliminationExaminer : public Examiner
{
public:
    explicit EliminationExaminer(const Stage &stage)
        : Examiner(stage)
    {
        const Diagram &diagram = *stage.walkthrough().views[ViewId{0}].diagram;
        for (const auto &[key, edge] : diagram.edges()) {
            const TextWord &read = edge.labels.front().read;
            m_labels[{QString::fromStdString(diagram.name(key.from)), QString::fromStdString(diagram.name(key.to))}] =
                read.empty() ? u"ε"_s : QString::fromStdString(read.front());
        }
    }

    std::vector<Move> moves(const Question &question) const override
    {
        std::vector<Move> all;
        for (const Move &move : Examiner::moves(question)) {
            const QString right = question.blanks.size() == 1 ? QString() : labelFor(question, move);
            for (const QString &text : {right, right + u"|bab"_s, u"(%1)a"_s.arg(right), u"(%1)*"_s.arg(right)}) {
                all.push_back({move.picks, text});
            }
        }
        return all;
    }

    bool isRight(const Question &question, const Move &move) const override
    {
        return question.blanks.size() == 1
            || !firstDifference(languageOf(move.text), languageOf(labelFor(question, move)));
    }

    bool isRefutedBy(const Question &question, const Move &move, const QString &sentence) const override
    {
        const QStringList parts = filledIn(sentence, u"Your expression %s the word %s,"_s);
        const TextWord word = parseWord(parts.at(2), {});
        const bool isGiven = languageOf(move.text).accepts(word);
        return isGiven == (parts[1] == u"has") && isGiven != languageOf(labelFor(question, move)).accepts(word);
    }

    void note(const Question &question, const Move &move) override
    {
        if (question.blanks.size() == 1) {
            m_state = textPicked(question, move, 0);
        } else {
            m_labels[textPicked(question, move, 0).split(u" → "_s)] = labelFor(question, move);
        }
    }

private:
    static SlowNfa languageOf(const QString &expression)
    {
        return SlowNfa(resultOf(u"minimize"_s, {resultOf(u"glushkov"_s, {}, {{u"expression"_s, expression}})}));
    }

    QString labelFor(const Question &question, const Move &move) const
    {
        const QStringList ends = textPicked(question, move, 0).split(u" → "_s);
        const auto label = [this](const QString &from, const QString &to) {
            return m_labels.value({from, to}, u"∅"_s);
        };
        return u"(%1)|(%2)(%3)*(%4)"_s.arg(label(ends[0], ends[1]), label(ends[0], m_state), label(m_state, m_state),
                                           label(m_state, ends[1]));
    }

    QMap<QStringList, QString> m_labels;
    QString m_state;
};

std::vector<Picks> fillingsOf(const Blank &blank)
{
    std::vector<Picks> all(1);
    for (const Candidate &candidate : blank.candidates) {
        for (std::size_t index = 0, count = all.size(); index < count; ++index) {
            if (blank.kind == Blank::Kind::Many || all[index].size() < 2) {
                all.emplace_back(Picks(all[index])).insert(candidate.pick);
            }
        }
    }
    const std::map<Blank::Kind, std::size_t> sizes{{Blank::Kind::One, 1}, {Blank::Kind::Two, 2}};
    std::erase_if(
        all, [&](const Picks &picks) { return sizes.contains(blank.kind) && picks.size() != sizes.at(blank.kind); });
    return all;
}

} // namespace

std::vector<Move> Examiner::moves(const Question &question) const
{
    std::vector<Move> all(1);
    std::vector<Move> claims{{.claimsNothing = true}};
    const auto extend = [](std::vector<Move> &moves, const std::vector<Picks> &fillings) {
        for (const Move &start : std::exchange(moves, {})) {
            for (const Picks &picks : fillings) {
                moves.emplace_back(start).picks.push_back(picks);
            }
        }
    };
    for (const Blank &blank : question.blanks) {
        extend(all, fillingsOf(blank));
        extend(claims, blank.preset ? fillingsOf(blank) : std::vector<Picks>(1));
    }
    if (!question.nothingTitle.isEmpty()) {
        all.insert(all.end(), claims.begin(), claims.end());
    }
    return all;
}

std::unique_ptr<Examiner> examinerOf(const QString &kind, const Stage &stage, const TextWord &word)
{
    if (kind == u"run" || kind == u"determinize" || kind == u"remove-epsilon") {
        return std::make_unique<SetExaminer>(stage, kind, word);
    }
    if (kind == u"moore" || kind == u"hopcroft") {
        return std::make_unique<SplitExaminer>(stage);
    }
    if (kind == u"table") {
        return std::make_unique<TableExaminer>(stage);
    }
    if (kind == u"regex") {
        return std::make_unique<EliminationExaminer>(stage);
    }
    return std::make_unique<ProductExaminer>(stage);
}

} // namespace nerode::test
