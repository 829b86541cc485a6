// Opening, saving, exporting and closing. Whatever fails says why in a banner, and leaves documents and files as they
// were.
#pragma once

#include "ui/document/opened_file.h"
#include "ui/forms/grammar_page.h"
#include "ui/shell/workspace.h"

namespace nerode {

class FileController : public QObject
{
    Q_OBJECT

public:
    explicit FileController(Workspace &workspace);

    /// In the background, one after another. A file that is open already is just shown.
    void open(const QStringList &paths, const Format *format = nullptr);
    /// The same for one file, whose editor `prepare` then gets.
    void openAnd(const QString &path, const std::function<void(EditorPage &)> &prepare);
    void askToOpen();
    // These return whether the document is saved.
    bool save(EditorPage &editor);
    bool askToSaveAs(EditorPage &editor);
    bool save(GrammarPage &page);
    bool askToSaveAs(GrammarPage &page);
    void askToExport(EditorPage &editor);
    void askToExportSteps(Page &page);

    /// Asks about unsaved work first.
    void close(Page &page);
    /// Asks about all unsaved work. Returns whether the user is ready to lose the rest.
    bool settleAll();

private:
    struct Opening
    {
        QString path;
        const Format *format = nullptr;
        std::function<void(EditorPage &)> prepare{};
    };

    void enqueue(const QList<Opening> &openings);
    void openNext();
    EditorPage &showOpened(OpenedFile opened);
    bool saveChangedFile(EditorPage &editor);
    bool saveTo(EditorPage &editor, const QString &path);
    void showGrammar(const QString &path, const QString &text);
    /// Whether the page may close.
    bool settle(Page &page);
    template <class SavedPage>
    bool askAboutChanges(SavedPage &page, const QString &name);
    QString folderFor(const EditorPage *editor) const;

    Workspace *m_workspace;
    QList<Opening> m_pending;
    QString m_loadingPath;
    QStringList m_failures;
    Job m_loading;
};

} // namespace nerode
