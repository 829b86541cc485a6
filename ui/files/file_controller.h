// Opening, saving, exporting and closing. Whatever fails says why in a banner, and leaves documents and files as they
// were.
#pragma once

#include "ui/files/opened_file.h"
#include "ui/workspace/workspace.h"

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
    // These return whether the page is saved.
    bool save(FilePage &page);
    bool askToSaveAs(FilePage &page);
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
    void showGrammar(const OpenedGrammar &opened);
    bool askToSaveDiagramAs(EditorPage &editor, const QString &suggestion);
    bool saveChangedFile(FilePage &page);
    bool saveTo(FilePage &page, const QString &path);
    /// Whether the page may close.
    bool settle(FilePage &page);
    QString folderFor(const FilePage *page) const;

    Workspace *m_workspace;
    QList<Opening> m_pending;
    QString m_loadingPath;
    QStringList m_failures;
    Job m_loading;
};

} // namespace nerode
