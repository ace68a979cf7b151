#include "ui/documents.h"

#include "core/model/translation.h"
#include "core/model/workspace.h"
#include "ui/file_dialogs.h"
#include "ui/waiting.h"

#include <QFileDialog>
#include <QJsonArray>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace polycalc {

void Documents::askAndOpen() {
    const QString path = QFileDialog::getOpenFileName(&m_window, tr("Open"), QFileInfo(m_path).path(),
                                                      tr("PolyCalc file") + QStringLiteral(" (*.polycalc)"));
    if (!path.isEmpty()) {
        open(path);
    }
}

void Documents::open(const QString& path) {
    try {
        storage::Document document;
        waitFor(m_window, tr("Opening the file…"), [&] { document = storage::load(path); });
        bool replacesNames = false;
        if (const QStringList conflicts = m_workspace.conflictsWith(document); !conflicts.isEmpty()) {
            QMessageBox box(
                QMessageBox::Question, tr("Open"),
                tr("The file defines these names differently: %1.").arg(conflicts.join(QStringLiteral(", "))),
                QMessageBox::Cancel, &m_window);
            box.setTextFormat(Qt::PlainText);
            const QAbstractButton* replace = box.addButton(tr("Take the File's"), QMessageBox::AcceptRole);
            box.addButton(tr("Keep Mine"), QMessageBox::AcceptRole);
            if (box.exec() == QMessageBox::Cancel) {
                return;
            }
            replacesNames = box.clickedButton() == replace;
        }
        m_workspace.adopt(std::move(document), replacesNames);
        remember(path);
    } catch (const Failure& failure) {
        complain(tr("%1 could not be opened.").arg(path), translated(failure.error().message));
    }
}

void Documents::save() {
    m_path.isEmpty() ? askAndSave() : saveTo(m_path);
}

void Documents::askAndSave() {
    if (const auto path = askForNewFile(m_window, tr("Save"), m_path.isEmpty() ? tr("calculations") : m_path,
                                        {{tr("PolyCalc file"), QStringLiteral("polycalc")}})) {
        saveTo(*path);
    }
}

void Documents::saveTo(const QString& path) {
    try {
        waitFor(m_window, tr("Saving the file…"),
                [read = m_workspace.documentReader(), &path] { storage::save(read(), path); });
        remember(path);
    } catch (const Failure& failure) {
        complain(tr("%1 could not be saved.").arg(path), translated(failure.error().message));
    }
}

void Documents::remember(const QString& path) {
    constexpr qsizetype mostRecent = 8;
    m_path = QFileInfo(path).absoluteFilePath();
    m_window.setWindowTitle(QFileInfo(path).fileName() + QStringLiteral(" – PolyCalc"));
    QStringList recent = m_workspace.setting("recentFiles").toVariant().toStringList();
    recent.removeAll(m_path);
    recent.prepend(m_path);
    m_workspace.setSetting("recentFiles", QJsonArray::fromStringList(recent.mid(0, mostRecent)));
}

void Documents::fillRecent(QMenu& menu) {
    menu.clear();
    for (const QString& path : m_workspace.setting("recentFiles").toVariant().toStringList()) {
        menu.addAction(QString(path).replace(u'&', QStringLiteral("&&")), &m_window, [this, path] { open(path); });
    }
    menu.setEnabled(!menu.isEmpty());
}

void Documents::complain(const QString& what, const QString& why) {
    auto* box = new QMessageBox(QMessageBox::Warning, QStringLiteral("PolyCalc"), what + QStringLiteral("\n\n") + why,
                                QMessageBox::Close, &m_window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace polycalc
