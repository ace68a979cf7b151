#include "ui/documents.h"

#include "core/model/translation.h"
#include "core/model/workspace.h"
#include "core/syntax/files/text_file.h"
#include "ui/controls.h"
#include "ui/file_dialogs.h"
#include "ui/waiting.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace polycalc {

void Documents::askAndOpen() {
    const QString path = QFileDialog::getOpenFileName(&m_window, tr("Open"), QFileInfo(m_path).path(),
                                                      tr("PolyCalc file") + QStringLiteral(" (*.polycalc);;") +
                                                          tr("Table of points") + QStringLiteral(" (*.csv *.tsv)"));
    if (!path.isEmpty()) {
        open(path);
    }
}

bool Documents::isTable(const QString& path) {
    return path.endsWith(u".csv", Qt::CaseInsensitive) || path.endsWith(u".tsv", Qt::CaseInsensitive);
}

void Documents::openTable(const QString& path) {
    QString text;
    waitFor(m_window, tr("Opening the file…"), [&] {
        // Reading a pipe or a device might never end.
        if (const QFileInfo file(path); file.exists() && !file.isFile()) {
            fail(ErrorCode::BadRequest, Message("not-text", "This is no text file. Save it as plain text first."));
        }
        text = toQString(readTextFile(QFile::encodeName(path).toStdString()));
    });
    if (QStringView(text).trimmed().isEmpty()) {
        fail(ErrorCode::BadRequest, Message("empty-file", "There is nothing to calculate in that file."));
    }
    m_workspace.model().replaceText(InputId::p(), text);
}

void Documents::open(const QString& path) {
    try {
        if (isTable(path)) {
            openTable(path);
            return;
        }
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
        const qsizetype unreadable = document.unreadable.size();
        m_workspace.adopt(std::move(document), replacesNames);
        remember(path);
        m_hasUnreadableEntries = unreadable > 0;
        if (m_hasUnreadableEntries) {
            showError(tr("Entries in %1 that cannot be read: %2.").arg(path, QString::number(unreadable)),
                      tr("They are damaged, or need a newer version of PolyCalc. Saving keeps them in the file."));
        }
    } catch (const Failure& failure) {
        showError(tr("%1 could not be opened.").arg(path), translated(failure.error().message));
    }
}

bool Documents::save() {
    return m_path.isEmpty() ? askAndSave() : saveTo(m_path);
}

bool Documents::askAndSave() {
    const auto path = askForNewFile(m_window, tr("Save"), m_path.isEmpty() ? tr("calculations") : m_path,
                                    {{tr("PolyCalc file"), QStringLiteral("polycalc")}});
    return path && saveTo(*path);
}

bool Documents::saveTo(const QString& path) {
    const auto read = m_workspace.documentReader();
    const bool hasLostEntries = m_workspace.store().hasLostEntries();
    try {
        waitFor(m_window, tr("Saving the file…"), [&] {
            storage::Document document = read();
            if ((hasLostEntries || m_hasUnreadableEntries) && QFile::exists(m_path)) {
                storage::carryOver(storage::load(m_path), hasLostEntries, document);
            }
            storage::save(document, path);
        });
    } catch (const Failure& failure) {
        showError(tr("%1 could not be saved.").arg(path), translated(failure.error().message));
        return false;
    }
    m_workspace.markAsSaved();
    remember(path);
    return true;
}

bool Documents::mayQuit() {
    const bool fileWouldHelp = m_workspace.hasUnsavedWork();
    const bool losesWorking = m_workspace.hasUnsavedWorking();
    if (!fileWouldHelp && !losesWorking) {
        return true;
    }
    QMessageBox box(QMessageBox::Warning, tr("Quit"),
                    tr("The history cannot be written, so some of your work is kept nowhere."), QMessageBox::Cancel,
                    &m_window);
    QStringList advice;
    if (fileWouldHelp) {
        advice.append(tr("Save it to a file before you quit?"));
        box.setDefaultButton(box.addButton(QMessageBox::Save));
    }
    if (losesWorking) {
        advice.append(tr("A file does not hold the text in Check my work. Copy that first, if you need it."));
    }
    box.setInformativeText(advice.join(u' '));
    const QAbstractButton* discard = box.addButton(tr("&Quit Without Saving"), QMessageBox::DestructiveRole);
    return box.exec() == QMessageBox::Save ? save() : box.clickedButton() == discard;
}

void Documents::remember(const QString& path) {
    constexpr qsizetype maxRecent = 8;
    m_path = QFileInfo(path).absoluteFilePath();
    m_window.setWindowTitle(QFileInfo(path).fileName() + QStringLiteral(" – PolyCalc"));
    QStringList recent = m_workspace.setting(settings::recentFiles);
    recent.removeAll(m_path);
    recent.prepend(m_path);
    m_workspace.setSetting(settings::recentFiles, recent.mid(0, maxRecent));
}

void Documents::fillRecent(QMenu& menu) {
    menu.clear();
    for (const QString& path : m_workspace.setting(settings::recentFiles)) {
        menu.addAction(QString(path).replace(u'&', QStringLiteral("&&")), &m_window, [this, path] { open(path); });
    }
    menu.setEnabled(!menu.isEmpty());
}

void Documents::showError(const QString& what, const QString& why) {
    auto* box = new QMessageBox(QMessageBox::Warning, QStringLiteral("PolyCalc"), what + QStringLiteral("\n\n") + why,
                                QMessageBox::Close, &m_window);
    box->setTextFormat(Qt::PlainText);
    controls::openAndDeleteOnClose(box);
}

} // namespace polycalc
