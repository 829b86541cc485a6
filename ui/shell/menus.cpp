#include "ui/shell/menus.h"

#include "core/kinds/kind_names.h"
#include "core/teaching/examples.h"
#include "core/teaching/shipped_exercises.h"
#include "core/text/languages.h"
#include "core/text/palette.h"
#include "core/text/tr.h"
#include "ui/document/style_edits.h"
#include "ui/files/file_controller.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/shrinking_tool_bar.h"

#include <QDir>
#include <QHBoxLayout>
#include <QLabel>
#include <QMainWindow>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QToolBar>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// `ids` are separated by spaces, and | is a separator.
void addAll(QWidget &container, const Actions &actions, const char *ids)
{
    for (const QString &id : QString::fromLatin1(ids).split(u' ')) {
        QAction *action = id == u"|" ? new QAction(&container) : actions[id];
        action->setSeparator(id == u"|");
        container.addAction(action);
    }
}

template <class Parent>
QMenu &addMenu(Parent &parent, const QString &title, const char *name)
{
    QMenu *menu = parent.addMenu(title);
    menu->setObjectName(QLatin1StringView(name));
    return *menu;
}

void addRecentFiles(QMenu &menu, const Preferences &preferences, FileController &files)
{
    const auto refill = [&menu, &preferences, &files] {
        for (QAction *old : menu.actions()) {
            menu.removeAction(old);
            old->deleteLater();
        }
        for (const QString &path : preferences.recentFiles()) {
            menu.addAction(plainTitle(QDir::toNativeSeparators(path)), &files, [&files, path] { files.open({path}); });
        }
        menu.setEnabled(!menu.isEmpty());
    };
    QObject::connect(&preferences, &Preferences::recentFilesChanged, &menu, refill);
    refill();
}

void fillFileMenu(QMenu &menu, const Actions &actions, CatalogMenus &catalogMenus, const Preferences &preferences,
                  FileController &files)
{
    addAll(menu, actions, "new");
    catalogMenus.fill(addMenu(menu, Tr::tr("Ne&w automaton"), "createMenu"), Category::Create);
    QMenu &kindMenu = addMenu(menu, Tr::tr("New &machine, grammar or expression"), "kindMenu");
    const std::vector<SubjectKind> kinds = subjectKinds();
    for (const SubjectKind kind : kinds | std::views::drop(1)) {
        if (kind == SubjectKind::grammar()) {
            kindMenu.addSeparator();
        }
        kindMenu.addAction(actions[u"new/"_s + kindId(kind)]);
    }
    addAll(menu, actions, "open");
    addRecentFiles(addMenu(menu, Tr::tr("Open &recent"), "recentMenu"), preferences, files);
    QMenu &exampleMenu = addMenu(menu, Tr::tr("Open e&xample"), "exampleMenu");
    for (const Example &example : examples()) {
        exampleMenu.addAction(actions[u"example/"_s + example.id]);
    }
    QMenu &exerciseMenu = addMenu(menu, Tr::tr("Open exerc&ise"), "exerciseMenu");
    for (const ShippedExercise &each : shippedExercises()) {
        exerciseMenu.addAction(actions[u"exercise/"_s + each.id]);
    }
    addAll(menu, actions, "| save save-as | export export-steps copy-picture print | close-tab quit");
}

void addAlignMenu(QMenu &menu, const Actions &actions)
{
    addAll(addMenu(menu, Tr::tr("Ali&gn"), "alignMenu"), actions,
           "align-row align-column | distribute-row distribute-column");
}

void addStyleMenu(QMenu &menu, const Actions &actions)
{
    QMenu &styleMenu = addMenu(menu, Tr::tr("St&yle"), "styleMenu");
    addAll(styleMenu, actions, "colour/none");
    for (const PaletteColour &colour : palette()) {
        styleMenu.addAction(actions[u"colour/"_s + colour.id]);
    }
    addAll(styleMenu, actions, "| dashed bold");
}

void fillEditMenu(QMenu &menu, const Actions &actions)
{
    addAll(menu, actions, "undo redo | cut copy paste duplicate delete | select-all select-next select-previous");
    addAll(menu, actions, "| add-state add-transition add-note rename toggle-final toggle-initial reset-shape");
    addStyleMenu(menu, actions);
    addAlignMenu(menu, actions);
    addAll(menu, actions, "| split-labels limits");
}

void fillViewMenu(QMenu &menu, const Actions &actions)
{
    addAll(addMenu(menu, Tr::tr("&Arrange"), "arrangeMenu"), actions,
           "arrange arrange-layers arrange-force arrange-circle | arrange-selection");
    addAll(menu, actions, "| zoom-in zoom-out zoom-reset fit |");
    addAll(addMenu(menu, Tr::tr("&Go to"), "goMenu"), actions,
           "go-to-canvas go-to-language go-to-table go-to-selection go-to-tests | next-tab previous-tab");
    addAll(menu, actions, "| hide-trap text-as-typed lambda plus-for-union | dark no-motion present");
    QMenu &languageMenu = addMenu(menu, Tr::tr("Language of the &window"), "languageMenu");
    addAll(languageMenu, actions, "language/ |");
    for (const Language &language : languages()) {
        languageMenu.addAction(actions[u"language/"_s + language.id]);
    }
}

/// Its commands, and those of its submenus.
QList<QAction *> leavesOf(const QMenu &menu)
{
    QList<QAction *> leaves;
    for (QAction *entry : menu.actions()) {
        if (entry->menu() != nullptr) {
            leaves += leavesOf(*entry->menu());
        } else if (!entry->isSeparator() && !entry->isCheckable()) {
            leaves += entry;
        }
    }
    return leaves;
}

/// With an action, a click on the button runs it and the arrow opens the menu.
void addLabelledButton(QToolBar &bar, const QString &title, const QString &iconName, QAction *action, QMenu *menu)
{
    auto *button = new QToolButton;
    button->setObjectName(u"button/"_s + iconName);
    // Style sheets cannot set the gap after an icon.
    button->setText(u' ' + title);
    button->setIcon(themedIcon(iconName));

    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setFocusPolicy(Qt::NoFocus);
    if (menu != nullptr) {
        button->setMenu(menu);
        button->setPopupMode(action != nullptr ? QToolButton::MenuButtonPopup : QToolButton::InstantPopup);
    }
    const QList<QAction *> leaders = action != nullptr || menu == nullptr ? QList{action} : leavesOf(*menu);
    const auto follow = [button, leaders, action, slot = bar.addWidget(button)] {
        slot->setEnabled(std::ranges::any_of(leaders, &QAction::isEnabled));
        button->setToolTip(action != nullptr || !slot->isEnabled() ? leaders.first()->toolTip()
                                                                   : button->text().trimmed());
    };
    for (const QAction *leader : leaders) {
        QObject::connect(leader, &QAction::changed, button, follow);
    }
    follow();
    if (action != nullptr) {
        QObject::connect(button, &QToolButton::clicked, action, &QAction::trigger);
    }
}

/// A button that looks like the field that it opens, at the right end of the bar.
void addSearchBox(QToolBar &bar, QAction &search)
{
    auto *box = new QPushButton(search.icon(), u' ' + bareTitle(search.text()));
    box->setObjectName(u"searchBox"_s);
    box->setFocusPolicy(Qt::NoFocus);
    QObject::connect(box, &QPushButton::clicked, &search, &QAction::trigger);
    auto *inside = new QHBoxLayout(box);
    inside->setContentsMargins(0, 0, 8, 0);
    inside->addWidget(plainLabel(search.shortcut().toString(QKeySequence::NativeText), "muted"), 0, Qt::AlignRight);

    auto *spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar.addWidget(spacer);
    bar.addWidget(box);
}

} // namespace

void buildMenuBar(QMainWindow &window, const Actions &actions, CatalogMenus catalogMenus,
                  const Preferences &preferences, FileController &files)
{
    QMenuBar &bar = *window.menuBar();
    fillFileMenu(addMenu(bar, Tr::tr("&File"), "fileMenu"), actions, catalogMenus, preferences, files);
    fillEditMenu(addMenu(bar, Tr::tr("&Edit"), "editMenu"), actions);
    fillViewMenu(addMenu(bar, Tr::tr("&View"), "viewMenu"), actions);
    QMenu &transformMenu = addMenu(bar, Tr::tr("&Transform"), "transformMenu");
    catalogMenus.fill(transformMenu, Category::Transform);
    transformMenu.addSeparator();
    catalogMenus.fill(transformMenu, Category::SmallNfa);
    catalogMenus.fill(addMenu(bar, Tr::tr("C&losure"), "closureMenu"), Category::Closure);
    catalogMenus.fill(addMenu(bar, Tr::tr("C&ombine"), "combineMenu"), Category::Combine);
    QMenu &checkMenu = addMenu(bar, Tr::tr("&Check"), "checkMenu");
    catalogMenus.fill(checkMenu, Category::Check);
    addAll(checkMenu, actions, "check-exercise make-exercise grade");
    QMenu &exploreMenu = addMenu(bar, Tr::tr("E&xplore"), "exploreMenu");
    catalogMenus.fillStepByStep(addMenu(exploreMenu, Tr::tr("&Step by step"), "stepMenu"), Manner::StepByStep);
    catalogMenus.fillStepByStep(addMenu(exploreMenu, Tr::tr("&Let me try"), "practiceMenu"), Manner::Practice);
    exploreMenu.addSeparator();
    catalogMenus.fill(exploreMenu, Category::Describe);
    QMenu &algebraMenu = addMenu(bar, Tr::tr("&Algebra"), "algebraMenu");
    catalogMenus.fill(algebraMenu, Category::Algebra);
    catalogMenus.fill(addMenu(exploreMenu, Tr::tr("Learning with &Angluin’s L*"), "learnMenu"), Category::Learn);
    QMenu &machineMenu = addMenu(bar, Tr::tr("&Machines"), "machineMenu");
    catalogMenus.fill(machineMenu, Category::Machine);
    addAll(machineMenu, actions, "operation/minimize operation/equivalent");
    addAll(addMenu(bar, Tr::tr("&Help"), "helpMenu"), actions, "manual search shortcuts | about");
}

QToolBar *buildToolBar(QMainWindow &window, const Actions &actions)
{
    QToolBar *bar = new ShrinkingToolBar(Tr::tr("Toolbar"));
    window.addToolBar(bar);
    bar->setObjectName(u"toolBar"_s);
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    addAll(*bar, actions, "new open save export | undo redo |");
    const auto menuNamed = [&window](const QString &name) { return window.findChild<QMenu *>(name); };
    addLabelledButton(*bar, Tr::tr("Arrange"), u"arrange"_s, actions[u"arrange"_s], menuNamed(u"arrangeMenu"_s));
    bar->addSeparator();
    for (const QString &id : {u"determinize"_s, u"minimize"_s, u"reverse"_s}) {
        QAction *action = actions[u"operation/"_s + id];
        addLabelledButton(*bar, action->text(), id, action, menuNamed(u"methods/"_s + id));
    }
    addLabelledButton(*bar, Tr::tr("Combine"), u"intersect"_s, nullptr, menuNamed(u"combineMenu"_s));
    bar->addSeparator();
    addLabelledButton(*bar, Tr::tr("Step by step"), u"steps"_s, nullptr, menuNamed(u"stepMenu"_s));
    addLabelledButton(*bar, Tr::tr("Let me try"), u"practice"_s, nullptr, menuNamed(u"practiceMenu"_s));
    addSearchBox(*bar, *actions[u"search"_s]);
    return bar;
}

void showContextMenu(QWidget &parent, const Actions &actions, const Parts &selection, QPoint globalPosition)
{
    auto *menu = new QMenu(&parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (selection.isEmpty()) {
        addAll(*menu, actions, "add-state add-note paste | select-all fit copy-picture");
    } else {
        if (!selection.states.empty()) {
            addAll(*menu, actions, "toggle-final toggle-initial add-transition");
        }
        if (selection.count() == 1) {
            addAll(*menu, actions, "rename");
        }
        if (!selection.edges.empty()) {
            addAll(*menu, actions, "reset-shape");
        }
        if (edits::canBeStyled(selection)) {
            addStyleMenu(*menu, actions);
        }
        if (selection.states.size() > 1) {
            addAlignMenu(*menu, actions);
            addAll(*menu, actions, "arrange-selection");
        }
        addAll(*menu, actions, "| cut copy duplicate delete");
    }
    menu->popup(globalPosition);
}

} // namespace nerode
