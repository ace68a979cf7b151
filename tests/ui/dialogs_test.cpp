#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/documents.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QTemporaryDir>

namespace polycalc::tests {
namespace {

/// These dialogs wait inside the call that opens them, so a timer has to answer.
template <typename Dialog>
void answering(const std::function<void()>& open, const std::function<void(Dialog&)>& answer) {
    QTimer timer;
    timer.callOnTimeout([&] {
        if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
            timer.stop();
            answer(*dialog);
        }
    });
    timer.start(10);
    open();
    if (!eventually([&timer] { return !timer.isActive(); })) {
        throw std::runtime_error("no dialog appears");
    }
}

void naming(const QString& path, const std::function<void()>& open) {
    answering<QFileDialog>(open, [&path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>(QStringLiteral("fileNameEdit"))->setText(path);
        dialog.accept();
    });
}

void pressButton(const QWidget& dialog, QStringView text) {
    for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>()) {
        if (button->text().remove(u'&') == text) {
            button->click();
            return;
        }
    }
    throw std::runtime_error("there is no button " + text.toString().toStdString());
}

} // namespace

class DialogsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aSavedFileAsksBeforeItReplacesAName() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("mine.polycalc"));
        Driver driver;
        driver.workspace.define({"f", "x + 1"});
        driver.fill("2f");
        naming(folder.filePath(QStringLiteral("mine")), [&driver] { driver.trigger("Save"); });
        driver.workspace.define({"f", "y"});
        for (const auto& [choice, result] :
             {std::pair(u"Cancel", "2y"), std::pair(u"Keep Mine", "2y"), std::pair(u"Take the File's", "2x + 2")}) {
            answering<QMessageBox>([&] { driver.window.documents().open(path); },
                                   [text = choice](const QMessageBox& box) { pressButton(box, text); });
            driver.fill("f + f");
            QCOMPARE(driver.shown(), result);
        }
    }

    static void theResultIsSavedInTheFormatOfItsEnding() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("result.py"));
        Driver driver;
        driver.fill("(x + 1)^2");
        settled(driver.model);
        naming(path, [&driver] { driver.trigger("Save the Result…"); });
        QVERIFY(eventually([&path] { return QFile::exists(path); }));
        QCOMPARE(contentsOf(path).trimmed(), "x**2 + 2*x + 1");
    }

    static void aWorksheetIsExportedWithItsNamesAndSteps() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("sheet.md"));
        Driver driver;
        driver.workspace.define({"f", "x^2 - 9"});
        driver.fill("f");
        driver.click("Factor");
        settled(driver.model);
        driver.trigger("Export or Print…");
        naming(path, [] { pressButton(*QApplication::activeModalWidget(), u"Save…"); });
        const QByteArray sheet = contentsOf(path);
        QVERIFY2(sheet.contains(R"(where $\mathrm{f} = x^{2} - 9$)") && sheet.contains("difference of two squares") &&
                     sheet.contains("(x - 3)(x + 3)"),
                 sheet.constData());
    }

    static void oneOfSeveralValuesIsChosenFromAMenu() {
        Driver driver;
        driver.fill("x^2 + 7", "x");
        driver.click("Divide");
        settled(driver.model);
        driver.click("Use as Q");
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu != nullptr);
        QTest::keyClick(menu, Qt::Key_Down);
        QTest::keyClick(menu, Qt::Key_Return);
        QCOMPARE(driver.field("Q").text(), u"7");
    }
};

const Suite<DialogsTest> dialogsTest("dialogs");

} // namespace polycalc::tests

#include "dialogs_test.moc"
