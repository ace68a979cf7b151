#include "core/presentation/values.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/calculating.h"
#include "tests/support/suite.h"
#include "tests/ui/answering.h"
#include "tests/ui/driver.h"
#include "ui/math/math_view.h"
#include "ui/worksheet/worksheet_dialog.h"

#include <QProcess>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QThreadPool>
#include <benchmark/benchmark.h>
#include <fstream>

namespace polycalc::benchmarks {
namespace {

using tests::Driver;
using tests::Status;

double millisecondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// Runs the event loop, and notes the longest time for which a timer of 1 ms could not fire.
class Loop {
public:
    Loop() {
        m_beat.setTimerType(Qt::PreciseTimer);
        m_beat.callOnTimeout([this] {
            m_longest = std::max(m_longest, millisecondsOf(m_sinceBeat));
            m_sinceBeat.start();
        });
        m_beat.start(1);
        m_sinceBeat.start();
    }

    static void runUntil(const std::function<bool()>& isDone) {
        while (!isDone()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    static void runFor(int milliseconds) {
        runUntil([end = QDeadlineTimer(milliseconds)] { return end.hasExpired(); });
    }

    /// That of the work, and of all that it sets going: other threads, and the saving of the fields.
    double stallOf(const std::function<void()>& work) {
        m_longest = 0;
        m_sinceBeat.start();
        work();
        runUntil([] { return BackgroundJob::pool().activeThreadCount() == 0; });
        runFor(1200);
        return m_longest;
    }

private:
    QTimer m_beat;
    QElapsedTimer m_sinceBeat;
    double m_longest = 0;
};

struct Window {
    Window() { driver.window.resize(1366, 740); }

    void awaitResult() const {
        Loop::runUntil([this] { return driver.model.status() != Status::Working; });
        if (driver.model.status() != Status::Ready) {
            throw std::runtime_error("the window shows no result");
        }
    }

    QTemporaryDir folder;
    Driver driver{folder.filePath(QStringLiteral("history.sqlite"))};
    Loop loop;
};

double megabytesOfFamily(qint64 process, const char* field) {
    double total = megabytesOf(process, "smaps_rollup", field);
    std::ifstream children("/proc/" + std::to_string(process) + "/task/" + std::to_string(process) + "/children");
    for (qint64 child = 0; children >> child;) {
        total += megabytesOfFamily(child, field);
    }
    return total;
}

/// The real program, until Qt's own log tells of the first paint.
void starting(benchmark::State& state) {
    const QTemporaryDir folder;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(QStringLiteral("XDG_DATA_HOME"), folder.path());
    environment.insert(QStringLiteral("QT_LOGGING_RULES"), QStringLiteral("qt.widgets.painting=true"));
    while (state.KeepRunning()) {
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setReadChannel(QProcess::StandardError);
        QElapsedTimer timer;
        timer.start();
        process.start(QCoreApplication::applicationDirPath() + QStringLiteral("/polycalc"), {});
        while (!process.peek(process.bytesAvailable()).contains("Flushing")) {
            if (!process.waitForReadyRead()) {
                throw std::runtime_error("the window did not paint");
            }
        }
        state.SetIterationTime(millisecondsOf(timer) / 1000);
        process.waitForFinished(1000);
        state.counters["resident MB"] = megabytesOfFamily(process.processId(), "Rss:");
        state.counters["private MB"] = megabytesOfFamily(process.processId(), "Anonymous:");
        process.kill();
        process.waitForFinished();
    }
}

/// From the key to the painted reading and result, with the steps and the plot showing.
void typing(benchmark::State& state) {
    Window window;
    window.driver.fill("(2x - 3)^2(x + 4) - 5x^2 + 1");
    window.awaitResult();
    double slowest = 0;
    for (int key = 0; state.KeepRunning(); ++key) {
        Loop::runFor(120);
        QElapsedTimer timer;
        timer.start();
        QTest::keyClick(&window.driver.field("P"), key % 2 == 0 ? Qt::Key_7 : Qt::Key_Backspace);
        window.awaitResult();
        QCoreApplication::sendPostedEvents(); // these lay out and paint
        QCoreApplication::sendPostedEvents();
        state.SetIterationTime(millisecondsOf(timer) / 1000);
        slowest = std::max(slowest, millisecondsOf(timer));
    }
    state.counters["slowest ms"] = slowest;
}

/// From Esc to the result of the next calculation.
void cancelling(benchmark::State& state) {
    Window window;
    while (state.KeepRunning()) {
        window.driver.field("P").replaceText(tests::endless());
        window.driver.click("Solve");
        Loop::runFor(500);
        QElapsedTimer timer;
        timer.start();
        window.driver.press(Qt::Key_Escape);
        window.driver.fill("x - 1");
        window.awaitResult();
        state.SetIterationTime(millisecondsOf(timer) / 1000);
    }
}

/// The counters are the longest stalls, in ms. The time is from Enter to the result.
void handling(benchmark::State& state, const std::string& input) {
    Window window;
    Driver& driver = window.driver;
    const auto measure = [&](const char* name, const std::function<void()>& work) {
        state.counters[name] = window.loop.stallOf(work);
    };
    const QString path = window.folder.filePath(QStringLiteral("input"));
    tests::writeFile(path, QByteArray::fromStdString(input));
    QProcess owner;
    owner.start(QStringLiteral("xclip"),
                {QStringLiteral("-quiet"), QStringLiteral("-selection"), QStringLiteral("clipboard"), path});
    Loop::runFor(1000);
    while (state.KeepRunning()) {
        measure("paste", [&] { driver.field("P").paste(); });
        measure("compute", [&] {
            QElapsedTimer timer;
            timer.start();
            driver.press(Qt::Key_Return);
            window.awaitResult();
            state.SetIterationTime(millisecondsOf(timer) / 1000);
        });
        QScrollBar* bar = driver.find<MathView>("Result").verticalScrollBar();
        const auto stepwise = [](const std::function<void(int)>& step) {
            for (int count = 1; count <= 20; ++count, Loop::runFor(30)) {
                step(count);
            }
        };
        measure("scroll", [&] { stepwise([bar](int count) { bar->setValue(bar->maximum() / 20 * count); }); });
        measure("resize", [&] { stepwise([&driver](int count) { driver.window.resize(1000 + 20 * count, 800); }); });
        measure("copy", [&] { driver.click("Copy"); });
        measure("clear", [&] { driver.model.clear(); });
    }
    owner.kill();
    owner.waitForFinished();
}

/// 200 problems with solutions and plots. The counters are the longest stalls in ms; the time is that of the preview.
void makingAWorksheet(benchmark::State& state) {
    Window window;
    WorksheetPlan plan{.options = {.hasPlots = true}};
    for (std::size_t row = 0; row < 20; ++row) {
        plan.selection.rows.push_back({&practice::allTopics().at(row), 2, 10});
    }
    window.driver.workspace.setSetting(settings::worksheet, storedFormOf(plan));
    const auto measure = [&](const char* name, const std::function<void()>& work) {
        state.counters[name] = window.loop.stallOf(work);
    };
    while (state.KeepRunning()) {
        std::optional<WorksheetDialog> dialog;
        QElapsedTimer timer;
        timer.start();
        dialog.emplace(window.driver.workspace, std::vector<storage::Store::Id>(), &window.driver.window).open();
        QCoreApplication::processEvents();
        state.counters["open"] = millisecondsOf(timer);
        measure("preview", [&] {
            Loop::runUntil([&dialog] { return dialog->isReady(); });
            state.SetIterationTime(millisecondsOf(timer) / 1000);
        });
        measure("scroll", [&] {
            QScrollBar* bar = window.driver.find<QAbstractScrollArea>("Preview").verticalScrollBar();
            for (int count = 1; count <= 20; ++count, Loop::runFor(30)) {
                bar->setValue(bar->maximum() / 20 * count);
            }
        });
        measure("change", [&] {
            dialog->findChild<QLineEdit*>(QStringLiteral("title"))->setText(QStringLiteral("Test"));
            Loop::runUntil([&dialog] { return dialog->isReady(); });
        });
        measure("save", [&] {
            tests::naming(window.folder.filePath(QStringLiteral("a.pdf")),
                          [&] { tests::pressButton(*dialog, u"Save…"); });
        });
        measure("close", [&] { dialog.reset(); });
    }
}

} // namespace

void addWindow() {
    benchmark::RegisterBenchmark("window/worksheet", makingAWorksheet)->UseManualTime()->Iterations(1);
    benchmark::RegisterBenchmark("window/start", starting)->UseManualTime()->Iterations(5);
    benchmark::RegisterBenchmark("window/keystroke", typing)->UseManualTime()->Iterations(40);
    benchmark::RegisterBenchmark("window/escape", cancelling)->UseManualTime()->Iterations(5);
    for (const auto& [name, input] : std::initializer_list<std::pair<const char*, std::string>>{
             {"window/a million terms", "(1+a+b+c+d+x+y)^27"},
             {"window/a paste of 10 MB", sumOfTerms(520'000)},
             {"window/a million digits", write(expressionOf(tests::valueOf("7^1200000").numerator()))}}) {
        benchmark::RegisterBenchmark(name, handling, input)->UseManualTime()->Iterations(1);
    }
}

} // namespace polycalc::benchmarks
