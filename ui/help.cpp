#include "ui/help.h"

#include "ui/theme.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFile>
#include <QMessageBox>
#include <QTextBrowser>
#include <QTextTable>
#include <QVBoxLayout>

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

QDialog* notationDialog(QWidget& window) {
    auto* dialog = new QDialog(&window);
    dialog->setObjectName("notation");
    dialog->setWindowTitle(Help::tr("Notation"));
    auto* page = new QTextBrowser;
    page->setAccessibleName(dialog->windowTitle());
    page->setOpenLinks(false);
    page->document()->setDocumentMargin(14);
    if (QFile file(QStringLiteral(":/docs/notation.md")); file.open(QIODevice::ReadOnly)) {
        page->setMarkdown(QString::fromUtf8(file.readAll()));
    }
    loosenTables(*page->document());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(page);
    layout->addWidget(buttons);
    dialog->resize(QSize(820, 680).boundedTo(window.size()));
    return dialog;
}

} // namespace

void showNotation(QWidget& window) {
    auto* dialog = window.findChild<QDialog*>(QStringLiteral("notation"));
    dialog = dialog ? dialog : notationDialog(window);
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

void showAbout(QWidget& window) {
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, Help::tr("About PolyCalc"),
                        Help::tr("PolyCalc %1").arg(QApplication::applicationVersion()), QMessageBox::Close, &window);
    box->setInformativeText(Help::tr("An exact calculator for polynomials, under the MIT licence.\n\n"
                                     "It is built on Qt, FLINT, Arb, GMP, utf8proc and JSON for Modern C++."));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace polycalc
