#include "tests/support/storing.h"
#include "tests/support/suite.h"
#include "tests/ui/answering.h"
#include "tests/ui/driver.h"
#include "ui/worksheet/page_preview.h"
#include "ui/worksheet/worksheet_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListView>
#include <QProgressDialog>
#include <QScrollBar>
#include <QTabWidget>
#include <QTemporaryDir>

namespace polycalc::tests {
namespace {

WorksheetDialog& openWorksheet(Driver& driver) {
    driver.trigger("Worksheet or Print…");
    auto* dialog = qobject_cast<WorksheetDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || !QTest::qWaitForWindowActive(dialog, patience)) {
        throw std::runtime_error("the dialog did not open");
    }
    return *dialog;
}

QString labelsOnceReady(const Driver& driver, const WorksheetDialog& dialog) {
    return eventually([&dialog] { return dialog.isReady(); }) ? driver.labels() : QString();
}

QByteArray savedFrom(const WorksheetDialog& dialog, const QString& path) {
    naming(path, [&dialog] { pressButton(dialog, u"Save…"); });
    return contentsOf(path);
}

} // namespace

class WorksheetDialogTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aSheetIsPlannedByKeyboardAndComesBackTheSame() {
        const QTemporaryDir folder;
        Driver driver;
        WorksheetDialog& dialog = openWorksheet(driver);
        QVERIFY(labelsOnceReady(driver, dialog).contains(u"Problems: 6."));
        const auto tabTo = [&dialog](QStringView name) {
            for (int presses = 0; presses < 30 && dialog.focusWidget()->accessibleName() != name; ++presses) {
                QTest::keyClick(dialog.windowHandle(), Qt::Key_Tab);
            }
            return dialog.focusWidget()->accessibleName() == name;
        };
        QVERIFY(tabTo(u"Add a topic"));
        QTest::keyClick(dialog.windowHandle(), Qt::Key_Space);
        for (const QStringView name : {u"Level of topic 2", u"Problems of topic 2"}) {
            QTest::keyClick(dialog.windowHandle(), Qt::Key_Tab);
            QCOMPARE(dialog.focusWidget()->accessibleName(), name);
        }
        QTest::keyClick(dialog.windowHandle(), Qt::Key_Down);
        QVERIFY(tabTo(u"Remove topic 1"));
        QTest::keyClick(dialog.windowHandle(), Qt::Key_Space);
        QVERIFY(labelsOnceReady(driver, dialog).contains(u"Problems: 5."));
        QVERIFY(tabTo(u"Preview"));

        const QByteArray first = savedFrom(dialog, folder.filePath(QStringLiteral("a.md")));
        QVERIFY(first.contains("**5.**"));
        QCOMPARE(savedFrom(openWorksheet(driver), folder.filePath(QStringLiteral("b.md"))), first);
        const WorksheetDialog& again = openWorksheet(driver);
        driver.click("Other numbers");
        QVERIFY(savedFrom(again, folder.filePath(QStringLiteral("c.md"))) != first);
    }

    static void thePreviewFollowsThePlan() {
        Driver driver;
        driver.store.add(recordFor(77));
        const WorksheetDialog& dialog = openWorksheet(driver);
        auto& preview = driver.find<PagePreview>("Preview");
        const auto picture = [&] {
            return eventually([&] { return dialog.isReady() && preview.isUpToDate(); }) ? preview.grab().toImage()
                                                                                        : QImage();
        };
        const QImage withTopics = picture();
        driver.find<QCheckBox>("Problems from topics").click();
        QVERIFY(labelsOnceReady(driver, dialog).contains(u"Choose problems"));
        QTest::keyClick(&driver.find<QListView>("Problems from the history"), Qt::Key_A, Qt::ControlModifier);
        driver.find<QComboBox>("Versions").setCurrentIndex(2);
        QVERIFY(labelsOnceReady(driver, dialog)
                    .contains(u"Pages: 6. The same in every version, since no topic matches: 1."));
        QVERIFY(!withTopics.isNull() && picture() != withTopics);
    }

    static void savingCanBeCancelledWhileItCalculates() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("a.pdf"));
        Driver driver;
        driver.model.restore({"roots", {{InputId::p(), endless()}}});
        const WorksheetDialog& dialog = openWorksheet(driver);
        answering<QProgressDialog>([&] { naming(path, [&] { pressButton(dialog, u"Save…"); }); },
                                   [](const QProgressDialog& progress) { pressButton(progress, u"Cancel"); });
        QVERIFY(dialog.isVisible() && !QFile::exists(path));
        driver.find<QCheckBox>("The calculation on screen").click();
        driver.find<QCheckBox>("Problems from topics").click();
        QVERIFY(savedFrom(dialog, path).startsWith("%PDF"));
    }

    static void itFitsASmallScreenInEveryLanguage() {
        for (const char* language : {"en", "es", "pt"}) {
            Driver driver;
            driver.store.add(recordFor(77));
            driver.workspace.setSetting(settings::language, QString::fromLatin1(language));
            QCoreApplication::processEvents();
            WorksheetDialog dialog(driver.workspace, {}, &driver.window);
            dialog.resize(780, 530);
            dialog.show();
            QCOMPARE(dialog.size(), QSize(780, 530));
            auto* tabs = dialog.findChild<QTabWidget*>();
            for (int index = 0; index < tabs->count(); ++index) {
                tabs->setCurrentIndex(index);
                QCoreApplication::processEvents();
                for (const QScrollBar* bar : tabs->currentWidget()->findChildren<QScrollBar*>()) {
                    QVERIFY(!bar->isVisible());
                }
            }
        }
    }
};

const Suite<WorksheetDialogTest> worksheetDialogTest("worksheet_dialog");

} // namespace polycalc::tests

#include "worksheet_dialog_test.moc"
