#pragma once

#include <QString>
#include <optional>
#include <vector>

class QWidget;

namespace polycalc {

struct FileKind {
    QString description;
    QString ending;
};

/// The path gets the ending of the chosen kind unless it has that of any. The user has agreed if it names a file that
/// exists. Nothing if the user backs out.
std::optional<QString> askForNewFile(QWidget& parent, const QString& title, const QString& name,
                                     const std::vector<FileKind>& kinds);

/// All or nothing. Returns what went wrong, if anything.
std::optional<QString> writeWhole(const QString& path, const QByteArray& contents);

} // namespace polycalc
