#include "ui/file_dialogs.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSaveFile>
#include <algorithm>

namespace polycalc {
namespace {

class Files {
    Q_DECLARE_TR_FUNCTIONS(polycalc::Files)
};

bool mayReplace(QWidget& parent, const QString& title, const QString& path) {
    QMessageBox box(QMessageBox::Warning, title,
                    Files::tr("%1 exists already. Do you want to replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Cancel, parent.window());
    box.setTextFormat(Qt::PlainText);
    const QAbstractButton* replace = box.addButton(Files::tr("&Replace"), QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == replace;
}

} // namespace

std::optional<QString> askForNewFile(QWidget& parent, const QString& title, const QString& name,
                                     const std::vector<FileKind>& kinds) {
    QStringList filters;
    for (const auto& [description, ending] : kinds) {
        filters.append(QStringLiteral("%1 (*.%2)").arg(description, ending));
    }
    // The ending is added here. Qt would add it after a native dialog has asked about the name without it.
    for (QString path = name, filter = filters.front();;) {
        QFileDialog dialog(parent.window(), title, QFileInfo(path).absolutePath());
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setNameFilters(filters);
        dialog.selectNameFilter(filter);
        dialog.selectFile(QFileInfo(path).fileName());
        if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
            return std::nullopt;
        }
        path = dialog.selectedFiles().front();
        if (std::ranges::count(kinds, QFileInfo(path).suffix().toLower(), &FileKind::ending) > 0) {
            return path;
        }
        // A native dialog may name no filter at all.
        const qsizetype chosen = std::max<qsizetype>(filters.indexOf(dialog.selectedNameFilter()), 0);
        filter = filters[chosen];
        QString whole = path + u'.' + kinds[static_cast<std::size_t>(chosen)].ending;
        if (!QFileInfo::exists(whole) || mayReplace(parent, title, whole)) {
            return whole;
        }
    }
}

std::optional<QString> writeWhole(const QString& path, const QByteArray& contents) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size() || !file.commit()) {
        return Files::tr("%1 could not be written: %2").arg(path, file.errorString());
    }
    return std::nullopt;
}

} // namespace polycalc
