#include "ui/file_dialogs.h"

#include <QFileDialog>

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

} // namespace polycalc
