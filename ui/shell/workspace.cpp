#include "ui/shell/workspace.h"

#include "ui/forms/grammar_page.h"
#include "ui/widgets/controls.h"

#include <QDir>
#include <QTabBar>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {

Workspace::Workspace(Preferences &preferences, QWidget *parent)
    : QTabWidget(parent)
    , m_preferences(&preferences)
{
    setObjectName(u"workspace"_s);
    tabBar()->setObjectName(u"pageTabs"_s);
    tabBar()->setAccessibleName(tr("Open tabs"));
    setMovable(true);
    setElideMode(Qt::ElideNone);
    connect(this, &QTabWidget::currentChanged, this, &Workspace::followCurrentPage);
}

Workspace::~Workspace()
{
    // Not disconnect(): the style sheet has to hear that the widget is destroyed.
    blockSignals(true);
    m_undoGroup.disconnect();
    while (count() > 0) {
        delete widget(0);
    }
}

Page &Workspace::currentPage() const
{
    return pageAt(currentIndex());
}

Page &Workspace::pageAt(int index) const
{
    return dynamic_cast<Page &>(*widget(index));
}

EditorPage *Workspace::currentEditor() const
{
    return qobject_cast<EditorPage *>(currentWidget());
}

QList<EditorPage *> Workspace::editors() const
{
    QList<EditorPage *> all;
    for (int index = 0; index < count(); ++index) {
        if (auto *editor = qobject_cast<EditorPage *>(widget(index))) {
            all.append(editor);
        }
    }
    return all;
}

QString Workspace::freshName(const EditorPage *replaced) const
{
    const QList<EditorPage *> open = editors();
    QString name = tr("untitled");
    for (int number = 2; std::ranges::any_of(open,
                                             [&](const EditorPage *editor) {
                                                 return editor->document().name() == name
                                                     && (editor != replaced || !editor->isPristine());
                                             });
         ++number) {
        name = tr("untitled %1").arg(number);
    }
    return name;
}

EditorPage &Workspace::addEmptyEditor()
{
    return insertEditor(std::make_unique<Document>(std::make_shared<Diagram>(), freshName()));
}

EditorPage &Workspace::addEditor(std::unique_ptr<Document> document)
{
    EditorPage *previous = currentEditor();
    EditorPage &editor = insertEditor(std::move(document));
    if (previous != nullptr && previous->isPristine()) {
        removePage(*previous);
    }
    return editor;
}

EditorPage &Workspace::addUnsavedEditor(std::shared_ptr<Diagram> diagram, const QString &name)
{
    auto document = std::make_unique<Document>(std::move(diagram), name);
    document->undoStack().resetClean();
    return addEditor(std::move(document));
}

void Workspace::addPage(Page *page)
{
    EditorPage *previous = currentEditor();
    insertPage(currentIndex() + 1, page);
    if (previous != nullptr && previous->isPristine() && qobject_cast<GrammarPage *>(page) != nullptr) {
        removePage(*previous);
    }
}

void Workspace::showPage(Page &page)
{
    setCurrentWidget(&page);
    page.setFocus();
}

void Workspace::removePage(Page &page)
{
    page.job().cancel();
    page.disconnect(this);
    const bool isLast = count() == 1;
    if (isLast) {
        insertEditor(std::make_unique<Document>(std::make_shared<Diagram>(), tr("untitled")));
    }
    // A walkthrough stands to the right of its editor, which is where to go back to.
    if (currentWidget() == &page && currentIndex() > 0) {
        setCurrentIndex(currentIndex() - 1);
    }
    removeTab(indexOf(&page));
    if (auto *editor = qobject_cast<EditorPage *>(&page)) {
        Q_EMIT editorRemoved(*editor);
    }
    page.deleteLater();
}

EditorPage &Workspace::insertEditor(std::unique_ptr<Document> document)
{
    auto *editor = new EditorPage(std::move(document), *m_preferences);
    m_undoGroup.addStack(&editor->document().undoStack());
    insertPage(count(), editor);
    Q_EMIT editorAdded(*editor);
    return *editor;
}

void Workspace::insertPage(int index, Page *page)
{
    insertTab(index, page, QString());
    QToolButton *close = iconButton(u"close"_s, tr("Close tab"));
    close->setIconSize({14, 14});
    close->setFocusPolicy(Qt::NoFocus);
    setRole(*close, "tabClose");
    connect(close, &QToolButton::clicked, page, [this, page] { Q_EMIT tabCloseRequested(indexOf(page)); });
    tabBar()->setTabButton(index, QTabBar::RightSide, close);
    connect(page, &Page::actionRequested, this, &Workspace::actionRequested);
    connect(page, &Page::operationRequested, this, &Workspace::operationRequested);
    connect(page, &Page::statusChanged, this, [this, page] {
        showTitle(*page);
        if (page == currentWidget()) {
            Q_EMIT statusChanged();
        }
    });
    showTitle(*page);
    showPage(*page);
}

void Workspace::showTitle(Page &page)
{
    const int index = indexOf(&page);
    const QString title = plainTitle(tabBar()->fontMetrics().elidedText(page.title(), Qt::ElideMiddle, 320));
    if (tabText(index) != title) {
        setTabText(index, title);
    }
    if (const auto *editor = qobject_cast<EditorPage *>(&page)) {
        setTabToolTip(index, plainToolTip(QDir::toNativeSeparators(editor->document().file().path)));
    }
}

void Workspace::followCurrentPage()
{
    if (count() == 0) {
        return;
    }
    m_undoGroup.setActiveStack(currentEditor() != nullptr ? &currentEditor()->document().undoStack() : nullptr);
    if (!tabBar()->hasFocus()) {
        currentPage().setFocus();
    }
    Q_EMIT statusChanged();
}

} // namespace nerode
