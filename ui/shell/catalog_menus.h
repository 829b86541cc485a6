// The menus that are made from the catalogue. An operation's action has the id `operation/ID`, and that of its
// walkthrough `steps/ID` or `practice/ID`; a choice adds `/CHOICE`, and a flag is `flag/ID`.
#pragma once

#include "core/operations/operation.h"
#include "ui/operations/computation.h"
#include "ui/shell/actions.h"

class QMenu;

namespace nerode {

class OperationRunner;
class Workspace;

class CatalogMenus
{
public:
    CatalogMenus(Actions &actions, Workspace &workspace, OperationRunner &runner);

    void fill(QMenu &menu, Category category);
    void fillStepByStep(QMenu &menu, Manner manner);

private:
    QAction *addAction(const Operation &operation, const Option *option, const Choice *choice, Manner manner);
    void addFlags(QMenu &menu, Category category);

    Actions *m_actions;
    Workspace *m_workspace;
    OperationRunner *m_runner;
};

} // namespace nerode
