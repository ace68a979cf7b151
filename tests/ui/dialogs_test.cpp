#include "tests/support/storing.h"
#include "tests/support/suite.h"
#include "tests/ui/answering.h"
#include "tests/ui/driver.h"
#include "ui/documents.h"

#include <QApplication>
#include <QFileDialog>
#include <QJsonObject>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QMessageBox>
#include <QTemporaryDir>

namespace polycalc::tests {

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

    static void savingWritesAllWhateverBecameOfTheStore() {
        for (const bool isLocked : {true, false}) {
            const QTemporaryDir folder;
            const QString path = folder.filePath(QStringLiteral("mine.polycalc"));
            const QString storePath = folder.filePath(QStringLiteral("history.sqlite"));
            storage::save({.history = recordsUpTo(19)}, path);
            Driver driver(storePath);
            const Outsider outsider(storePath);
            QVERIFY(!isLocked || outsider.run("BEGIN IMMEDIATE"));
            driver.window.documents().open(path);
            QVERIFY(isLocked || QFile::remove(storePath));
            driver.store.add(recordFor(20));
            driver.trigger("Save");
            QCOMPARE(storage::load(path).history.size(), 20U);
        }
    }

    static void anUnreadableEntryStaysInItsFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("mine.polycalc"));
        const QJsonArray later = {QJsonObject{{QStringLiteral("calculation"), QStringLiteral("later")}}};
        storage::save({.history = recordsUpTo(2), .unreadable = later}, path);
        Driver driver;
        driver.window.documents().open(path);
        QVERIFY(driver.window.findChild<QMessageBox*>()->text().contains(u"cannot be read: 1"));
        QCOMPARE(answersIn(driver.store), "2;1;");
        QVERIFY(driver.window.documents().save());
        QCOMPARE(storage::load(path).unreadable, later);
    }

    static void quittingAsksOnlyIfWorkIsKeptNowhere() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("mine.polycalc"));
        const QString storePath = folder.filePath(QStringLiteral("history.sqlite"));
        storage::save({.history = recordsUpTo(2)}, path);
        writeFile(storePath, QByteArray(5000, 'x'));
        Driver driver(storePath);
        driver.window.documents().open(path);
        const auto closesAfter = [&driver](QStringView choice) {
            answering<QMessageBox>([&driver] { driver.window.close(); },
                                   [choice](const QMessageBox& box) { pressButton(box, choice); });
            const bool hasClosed = driver.window.isHidden();
            driver.window.show();
            return hasClosed;
        };
        QVERIFY(driver.window.documents().mayQuit());
        driver.fill("x + 7");
        QVERIFY(!closesAfter(u"Cancel") && closesAfter(u"Quit Without Saving") && !contentsOf(path).contains("x + 7"));
        QVERIFY(closesAfter(u"Save") && contentsOf(path).contains("x + 7"));
        QVERIFY(driver.window.documents().mayQuit());
        driver.workspace.setSetting(settings::working, QStringLiteral("2x = 4"));
        QVERIFY(!closesAfter(u"Cancel"));
    }

    /// As GTK's dialog does, this one signals an empty filter, and asks about no name but the one typed.
    static void aNativeDialogCanNeitherCrashNorReplaceAFileUnasked() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("unit 1.2.polycalc"));
        writeFile(path, "mine");
        Driver driver;
        const auto save = [&] {
            answering<QFileDialog>([&driver] { driver.trigger("Save As…"); },
                                   [&](QFileDialog& dialog) {
                                       Q_EMIT dialog.filterSelected({});
                                       dialog.setOption(QFileDialog::DontConfirmOverwrite);
                                       acceptWithName(dialog, folder.filePath(QStringLiteral("unit 1.2")));
                                   });
        };
        answering<QMessageBox>(save, [&path](const QMessageBox& box) {
            QCOMPARE(contentsOf(path), "mine");
            pressButton(box, u"Replace");
        });
        QVERIFY(contentsOf(path).contains("polycalc"));
    }

    static void oneSelectedEntryIsExportedUntilTheNextInput() {
        const QTemporaryDir folder;
        Driver driver;
        const auto exported = [&](const QString& name) {
            driver.trigger("Worksheet or Print…");
            naming(folder.filePath(name), [] { pressButton(*QApplication::activeModalWidget(), u"Save…"); });
            return contentsOf(folder.filePath(name));
        };
        driver.store.add(recordFor(77));
        driver.fill("88");
        auto& list = driver.find<QListView>("History");
        list.setCurrentIndex(list.model()->index(0, 0));
        QVERIFY(exported(QStringLiteral("a.md")).contains("$77$"));
        driver.fill("99");
        QVERIFY(exported(QStringLiteral("b.md")).contains("$99$"));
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
        driver.trigger("Worksheet or Print…");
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
