#include "ui/file_dialogs.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QSaveFile>

namespace polycalc {

std::optional<QString> askForNewFile(QWidget& parent, const QString& title, const QString& name,
                                     const std::vector<FileKind>& kinds) {
    QStringList filters;
    for (const auto& [description, ending] : kinds) {
        filters.append(QStringLiteral("%1 (*.%2)").arg(description, ending));
    }
    QFileDialog dialog(parent.window(), title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().ending);
    dialog.selectFile(name);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(kinds.at(static_cast<std::size_t>(filters.indexOf(filter))).ending);
    });
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.selectedFiles().front()) : std::nullopt;
}

std::optional<QString> writeWhole(const QString& path, const QByteArray& contents) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size() || !file.commit()) {
        return QCoreApplication::translate("polycalc::Files", "%1 could not be written: %2")
            .arg(path, file.errorString());
    }
    return std::nullopt;
}

} // namespace polycalc
