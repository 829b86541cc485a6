// The README and the pages of docs/, from the program's resources.
#pragma once

#include <QDialog>
#include <QUrl>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace nerode {

class ManualWindow : public QDialog
{
    Q_OBJECT

public:
    /// There is one for each main window.
    static void showFor(QWidget &window);

private:
    explicit ManualWindow(QWidget &window);

    void follow(const QUrl &link);
    void restyle();
    void findNext();

    QListWidget *m_pages;
    QLineEdit *m_search;
    QTextBrowser *m_text;
};

} // namespace nerode
