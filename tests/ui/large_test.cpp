#include "tests/support/calculating.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/math/math_view.h"
#include "ui/result/result_copier.h"
#include "ui/waiting.h"

#include <QApplication>
#include <QClipboard>
#include <QSemaphore>
#include <QTemporaryDir>

namespace polycalc::tests {

class LargeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aHugeResultWaitsForEnter() {
        Driver driver;
        driver.fill("(x+1)^3000");
        QCOMPARE(settled(driver.model), "!AwaitsCommit");
        QVERIFY(driver.labels().contains(u"Press Enter"));
        driver.press(Qt::Key_Return);
        QVERIFY(eventually(
            [&driver] { return driver.labels().contains(u"3,001 terms") || driver.labels().contains(u"3001 terms"); }));
        driver.fill("ans");
        QVERIFY(driver.labels().contains(u"too large for ans"));
    }

    static void longWorkShowsItsStage() {
        Driver driver;
        driver.field("P").replaceText(endless());
        driver.click("Solve");
        QVERIFY(eventually([&driver] { return driver.labels().contains(u"Calculating and checking… 1 s"); }));
    }

    static void slowFileWorkShowsADialogAndReportsItsFault() {
        QWidget window;
        QSemaphore seen;
        QTimer observer;
        observer.callOnTimeout([&seen] {
            if (QWidget* dialog = QApplication::activeModalWidget()) {
                dialog->close();
                seen.release();
            }
        });
        observer.start(5);
        const auto work = [&seen] {
            seen.acquire(2); // the dialog came back after it was closed
            fail(ErrorCode::TooLarge, {});
        };
        QCOMPARE(failureOf([&] { waitFor(window, {}, work); }), "too-large");
    }

    static void aLongResultIsCopiedAndSavedWhole() {
        const std::string whole = normalized("(x+y+z+1)^30");
        Driver driver;
        driver.fill("(x+y+z+1)^30");
        settled(driver.model);
        auto& view = driver.find<MathView>("Result");
        view.selectAll();
        view.copy();
        QVERIFY(eventually([&whole] { return QApplication::clipboard()->text().toStdString() == whole; }));

        const QTemporaryDir folder;
        auto* copier = driver.window.findChild<ResultCopier*>();
        const QString path = folder.filePath(QStringLiteral("result.txt"));
        copier->save(path);
        QVERIFY(eventually([&path] { return QFile::exists(path); }));
        QVERIFY(contentsOf(path).toStdString() == whole + '\n');
        copier->save(folder.filePath(QStringLiteral("missing/result.txt")));
        QVERIFY(eventually([&driver] { return driver.labels().contains(u"could not be written"); }));
    }

    static void aLongInputIsKeptInItsTurn() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("history.sqlite"));
        const std::string text = repeated("x + ", 40'000) + "1";
        {
            Driver driver(path);
            for (const std::string& p : {text, std::string("y"), text + "1"}) {
                driver.fill(p.c_str());
                driver.model.commit();
                settled(driver.model);
            }
        }
        Driver driver(path);
        const std::vector<Record> records = driver.store.recordReader()();
        QCOMPARE(records.size(), 3U);
        QVERIFY(records[0].calculation.texts.at(InputId::p()).toStdString() == text);
        QCOMPARE(records[1].calculation.texts.at(InputId::p()), u"y");
        QCOMPARE(settled(driver.model), "40000x + 11");
    }
};

const Suite<LargeTest> largeTest("large");

} // namespace polycalc::tests

#include "large_test.moc"
