// A document's tests as a table. Editing it edits the document. The verdicts come from outside.
#pragma once

#include "core/kinds/runner.h"
#include "ui/document/diagram_document.h"
#include "ui/widgets/preferences.h"

#include <QAbstractTableModel>

namespace nerode {

class TestsModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    static constexpr int resultColumn = 0;
    static constexpr int wordColumn = 1;
    static constexpr int expectationColumn = 2;

    /// The outcome for each word that has been run, with the output that it was to have.
    using Verdicts = std::map<std::pair<TextWord, std::optional<TextWord>>, RunOutcome>;

    TestsModel(DiagramDocument &document, const Preferences &preferences, QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role = Qt::EditRole) override;

    const std::vector<WordTest> &tests() const { return m_tests; }
    const WordTest &testAt(int row) const { return m_tests.at(static_cast<std::size_t>(row)); }
    /// None until the test has been run, and if its run is undecided.
    std::optional<bool> passes(const WordTest &test) const;
    bool isUndecided(const WordTest &test) const;
    // As parseTests() and editableTests(), for the document.
    std::vector<WordTest> parse(const QString &text, bool shouldAccept) const;
    QString editable(const std::vector<WordTest> &tests) const;

    void setVerdicts(Verdicts verdicts);

    /// A word that has a test already gets the new expectation.
    void add(const std::vector<WordTest> &added);
    void replaceAll(std::vector<WordTest> tests);
    void remove(const std::set<int> &rows);
    void toggleExpectation(int row);

private:
    QVariant resultData(const WordTest &test, int role) const;
    QVariant wordData(const WordTest &test, int role) const;
    QString explain(const WordTest &test) const;
    void store(const QString &undoText, std::vector<WordTest> tests);
    void follow();
    void announceCells();

    DiagramDocument *m_document;
    const Preferences *m_preferences;
    std::vector<WordTest> m_tests;
    Verdicts m_verdicts;
};

} // namespace nerode
