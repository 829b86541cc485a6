// The tabs. There is always at least one.
#pragma once

#include "ui/shell/editor_page.h"

#include <QTabWidget>
#include <QUndoGroup>

namespace nerode {

class Workspace : public QTabWidget
{
    Q_OBJECT

public:
    explicit Workspace(Preferences &preferences, QWidget *parent = nullptr);
    ~Workspace() override;

    Preferences &preferences() const { return *m_preferences; }
    QUndoGroup &undoGroup() { return m_undoGroup; }

    Page &currentPage() const;
    Page &pageAt(int index) const;
    /// Null while another kind of page is current.
    EditorPage *currentEditor() const;
    QList<EditorPage *> editors() const;

    /// "untitled", with a number if a tab has that name. `replaced` does not count if it is pristine.
    QString freshName(const EditorPage *replaced = nullptr) const;
    EditorPage &addEmptyEditor();
    /// It takes the place of the current tab if that is pristine.
    EditorPage &addEditor(std::unique_ptr<Document> document);
    /// A new, unsaved document.
    EditorPage &addUnsavedEditor(std::shared_ptr<Diagram> diagram, const QString &name);
    /// Beside the current tab.
    void addPage(Page *page);
    void showPage(Page &page);
    /// Asks nothing.
    void removePage(Page &page);

Q_SIGNALS:
    void editorAdded(nerode::EditorPage &editor);
    void editorRemoved(nerode::EditorPage &editor);
    /// Another page is current, or the current one's status has changed.
    void statusChanged();
    void actionRequested(const QString &id);
    /// By the current page.
    void operationRequested(const QString &id, const nerode::OptionValues &options, nerode::Manner manner);

private:
    EditorPage &insertEditor(std::unique_ptr<Document> document);
    void insertPage(int index, Page *page);
    void showTitle(Page &page);
    void followCurrentPage();

    Preferences *m_preferences;
    QUndoGroup m_undoGroup;
};

} // namespace nerode
