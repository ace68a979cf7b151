#include "tests/support/modelling.h"
#include "tests/support/suite.h"

#include <QProcess>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace polycalc::tests {
namespace {

/// `prepare` runs in the new process, before the program does.
void start(QProcess& process, const char* arguments, const std::function<void()>& prepare) {
    process.setChildProcessModifier(prepare);
    process.start(QStringLiteral(POLYCALC_CLI), QProcess::splitCommand(QString::fromUtf8(arguments)));
}

QByteArray outputOf(QProcess& process) {
    return process.waitForFinished(patience) && process.exitCode() == 0 ? process.readAllStandardOutput() : "failed";
}

void unblockStreams() {
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        fcntl(stream, F_SETFL, O_NONBLOCK);
    }
}

} // namespace

/// polycalc-cli where the system is less obliging than usual.
class SurroundingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void noFileIsWrittenToFactorANumber() {
        QProcess process;
        process.setWorkingDirectory(QStringLiteral("/proc")); // which not even root can write to
        start(process, "roots x^2-1941465155397752302847303", [] {});
        QVERIFY(outputOf(process).startsWith("-√1941465155397752302847303"));
    }

    static void oneThreadWillDo() {
#ifdef POLYCALC_SANITIZE
        QSKIP("With no cap on its memory, every thread starts.");
#else
        QProcess process;
        start(process, "degree(expand((x+y^3+z^7+1)^15*(x^5+y+z^2-1)^15))", [] {
            // Each thread would reserve as much for its stack, which is past the cap on memory.
            rlimit stack{};
            getrlimit(RLIMIT_STACK, &stack);
            stack.rlim_cur = std::min(rlim_t{8} << 30U, stack.rlim_max);
            setrlimit(RLIMIT_STACK, &stack);
        });
        QCOMPARE(outputOf(process), "180\n");
#endif
    }

    static void outputThatDoesNotBlockIsWaitedFor() {
        QProcess process;
        start(process, "(x+1)^2000", unblockStreams);
        QTest::qSleep(500); // nothing empties the pipe meanwhile
        const QByteArray output = outputOf(process);
        QVERIFY(output.size() > 800'000 && output.endsWith("2000x + 1\n"));
    }

    static void inputThatDoesNotBlockIsWaitedFor() {
        for (const auto& [arguments, line] :
             {std::pair("--json", R"({"op":"add","args":["x","x"]})"), std::pair("--file -", "x + x")}) {
            QProcess process;
            start(process, arguments, unblockStreams);
            QVERIFY(!process.waitForFinished(500));
            process.write(line);
            process.closeWriteChannel();
            QVERIFY(outputOf(process).contains("2x"));
        }
    }
};

const Suite<SurroundingsTest> surroundingsTest("surroundings");

} // namespace polycalc::tests

#include "surroundings_test.moc"
