#pragma once

#include <QCoreApplication>

class QMenu;
class QWidget;

namespace polycalc {

class Workspace;

/// Opens and saves .polycalc files, and says what goes wrong.
class Documents {
    Q_DECLARE_TR_FUNCTIONS(polycalc::Documents)

public:
    Documents(Workspace& workspace, QWidget& window) : m_workspace(workspace), m_window(window) {}

    /// Whether `open` takes it: a .polycalc file, or a table for P.
    static bool isDocument(const QString& path) {
        return path.endsWith(u".polycalc", Qt::CaseInsensitive) || isTable(path);
    }

    void askAndOpen();
    void open(const QString& path);
    /// Asks for a path the first time. False unless the file has been written.
    bool save();
    bool askAndSave();
    /// Asks first if some work is kept nowhere.
    bool mayQuit();
    void fillRecent(QMenu& menu);

private:
    static bool isTable(const QString& path);
    void openTable(const QString& path);
    bool saveTo(const QString& path);
    void remember(const QString& path);
    void showError(const QString& what, const QString& why);

    Workspace& m_workspace;
    QWidget& m_window;
    QString m_path;
    bool m_hasUnreadableEntries = false;
};

} // namespace polycalc
