#include "ui/help.h"

#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/theme.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFile>
#include <QMessageBox>
#include <QTextBrowser>
#include <QTextTable>

namespace polycalc {
namespace {

class Help {
    Q_DECLARE_TR_FUNCTIONS(polycalc::Help)
};

/// Qt draws the tables of Markdown cramped, with double borders.
void loosenTables(QTextDocument& document) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderBrush(Theme::current().hairline);
            format.setCellPadding(5);
            format.setBottomMargin(12);
            format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
            table->setFormat(format);
        }
    }
}

void showPage(QWidget& window, const QString& title, const QString& markdown) {
    auto* dialog = window.findChild<QDialog*>(title);
    if (dialog == nullptr) {
        dialog = new QDialog(&window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setObjectName(title);
        dialog->setWindowTitle(title);
        auto* page = new QTextBrowser;
        page->setAccessibleName(title);
        page->setOpenLinks(false);
        page->document()->setDocumentMargin(14);
        page->setMarkdown(markdown);
        loosenTables(*page->document());
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
        dialog->setLayout(layouts::column({page, buttons}, layouts::dialogGaps));
        dialog->resize(QSize(820, 680).boundedTo(window.size()));
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

} // namespace

void showNotation(QWidget& window) {
    //: The page in this language, which lies beside the translations.
    if (QFile file(QStringLiteral(":/docs/") + Help::tr("notation.md")); file.open(QIODevice::ReadOnly)) {
        showPage(window, Help::tr("Notation"), QString::fromUtf8(file.readAll()));
    }
}

void showShortcuts(QWidget& window) {
    QString table = QStringLiteral("| %1 | %2 |\n|---|---|\n").arg(Help::tr("Keys"), Help::tr("Action"));
    const auto add = [&table](const QString& keys, const QString& action) {
        table += QStringLiteral("| `%1` | %2 |\n").arg(keys, action);
    };
    add(QKeySequence(Qt::Key_Enter).toString(QKeySequence::NativeText),
        Help::tr("Run the chosen operation, and keep it in the history"));
    add(QStringLiteral("↑ ↓"), Help::tr("Bring back earlier input"));
    add(QStringLiteral("Alt+1 … Alt+5"), Help::tr("Go to a tab"));
    add(QStringLiteral("F2, Shift+F2, Ctrl+Enter"), Help::tr("In Practice: a hint, the solution, the next problem"));
    for (const QAction* action : window.findChildren<QAction*>()) {
        if (!action->shortcut().isEmpty()) {
            add(action->shortcut().toString(QKeySequence::NativeText), action->text().remove(u'&'));
        }
    }
    showPage(window, Help::tr("Shortcuts"), table);
}

void showAbout(QWidget& window) {
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, Help::tr("About PolyCalc"),
                        Help::tr("PolyCalc %1").arg(QApplication::applicationVersion()), QMessageBox::Close, &window);
    box->setInformativeText(
        Help::tr("An exact calculator for polynomials, under the MIT licence. It is built on:") +
        QStringLiteral("\n\nQt, FLINT, Arb, GMP: LGPL\nSQLite: public domain\nPCRE2: BSD\nutf8proc: MIT, "
                       "Unicode\nJSON for Modern C++: MIT\nSTIX: SIL Open Font License"));
    controls::openAndDeleteOnClose(box);
}

} // namespace polycalc
