#include "core/model/history_model.h"
#include "tests/support/calculating.h"
#include "tests/support/modelling.h"
#include "tests/support/storing.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace polycalc::tests {

namespace {

void requireTheSample(Session& session) {
    QCOMPARE(answersIn(session.store), "-√2 ≈ -1.4142, √2 ≈ 1.4142;10;");
    QCOMPARE(write(briefAnswerOf(session.store.rowsBefore(1'000'000, {}, 1).at(0).preview)), "-√2, √2");
    QCOMPARE(settled(session.model), "-√2 ≈ -1.4142; √2 ≈ 1.4142");
    QCOMPARE(session.model.scope().definitions().at(0).text(), "f = x^2 + 1");
    session.model.restore(session.store.recordReader()().at(0).calculation);
    QCOMPARE(settled(session.model), "10");
}

void requireTheSampleWithNumbers(Session& session) {
    QCOMPARE(answersIn(session.store), "x^2 + 1;cos(2π/7) + 2i;");
    QCOMPARE(questionOf(session.store.rowsBefore(1'000'000, {}, 1).at(0).preview).first,
             QStringLiteral("Simplify modulo 2:"));
    QCOMPARE(settled(session.model), "x^2 + 1");
    session.model.restore(session.store.recordReader()().at(0).calculation);
    QCOMPARE(settled(session.model), "cos(2π/7) + 2i");
}

} // namespace

class StorageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() {
        m_folder = std::make_unique<QTemporaryDir>();
        m_path = m_folder->filePath(QStringLiteral("new/history.sqlite"));
    }

    void twoWindowsLoseNothing() {
        storage::Store first(m_path);
        storage::Store second(m_path);
        const HistoryModel seenByFirst(first);
        first.add(recordFor(1));
        second.add(recordFor(2));
        second.add(recordFor(2));
        QVERIFY(eventually([&seenByFirst] { return seenByFirst.rowCount() == 2; }));
        QCOMPARE(answersIn(second), "2;1;");
        QCOMPARE(answersIn(second, QStringLiteral(" 1")), "1;");
    }

    static void deletionCanBeUndone() {
        storage::Store store;
        store.merge({recordFor(1), recordFor(2), recordFor(3), recordFor(3)});
        store.remove({2});
        QCOMPARE(answersIn(store), "3;1;");
        store.undoRemoval();
        store.remove({});
        QCOMPARE(answersIn(store), "");
        store.undoRemoval();
        QCOMPARE(answersIn(store), "3;2;1;");
    }

    static void aLongHistoryIsFetchedByThePage() {
        storage::Store store;
        store.merge(recordsUpTo(250));
        HistoryModel history(store);
        QCOMPARE(history.rowCount(), 100);
        while (history.canFetchMore({})) {
            history.fetchMore({});
        }
        QCOMPARE(write(answerOf(history.row(history.index(249)).preview)), "1");
    }

    static void ansIsTheLastCommittedResult() {
        Session session;
        QCOMPARE(session.commit("ans"), "!Faulty");
        QCOMPARE(session.commit("x + 1"), "x + 1");
        QCOMPARE(session.commit("2ans"), "2x + 2");
        QCOMPARE(session.commit("2ans"), "2x + 2");
        QCOMPARE(session.commit("ans - 2"), "2x");
    }

    static void anEntryKeepsTheValuesThatItUsed() {
        Session session;
        session.workspace.define(Definition::of("f = x^2"));
        session.workspace.define(Definition::of("g = f + 1"));
        QCOMPARE(session.commit("g(2)"), "5");
        session.workspace.define(Definition::of("f = x"));
        QCOMPARE(settled(session.model), "3");
        session.model.restore(session.store.recordReader()().at(0).calculation);
        QCOMPARE(settled(session.model), "5");
        QCOMPARE(session.commit("g(3)"), "4");
        QCOMPARE(failureOf([&session] { session.workspace.define(Definition::of("f = g")); }), "bad-request");
        QCOMPARE(failureOf([&session] { session.workspace.undefine("f"); }), "bad-request");
    }

    void noHistoryMeansNoTrace() {
        {
            Session session(m_path);
            session.workspace.setSetting(settings::keepsHistory, false);
            QCOMPARE(session.commit("12345x"), "12345x");
        }
        QVERIFY(!contentsOf(m_path).contains("12345"));
    }

    void whatIsWrittenOpensAgain() {
        const QString file = m_folder->filePath(QStringLiteral("a.polycalc"));
        {
            Session session(m_path);
            session.workspace.define(Definition::of("f = x^2 + 1"));
            QCOMPARE(session.commit("f(3)"), "10");
            session.model.setText(InputId::p(), QStringLiteral("f - 3"));
            session.model.setOption(parameters::digits, "5");
            session.model.choose(*operationNamed("roots"));
            settled(session.model);
            storage::save(session.workspace.documentReader()(), file);
        }
        Session again(m_path);
        requireTheSample(again);
        Session fresh;
        fresh.workspace.adopt(storage::load(file), false);
        requireTheSample(fresh);
    }

    /// With POLYCALC_REWRITE set, these are kept as the samples of today's formats. Earlier samples never change.
    void theChoiceOfNumbersIsKept() {
        const QString file = m_folder->filePath(QStringLiteral("a.polycalc"));
        {
            Session session(m_path);
            QCOMPARE(session.commit("(1 + i)^2 + cos(2π/7)"), "cos(2π/7) + 2i");
            session.model.setText(InputId::p(), QStringLiteral("(x + 1)^2"));
            session.model.chooseNumbers(NumbersClause{"mod", "2"});
            settled(session.model);
            storage::save(session.workspace.documentReader()(), file);
        }
        const QString storeSample = sourcePath(QStringLiteral("tests/data/formats/store-2.sqlite"));
        const QString fileSample = sourcePath(QStringLiteral("tests/data/formats/file-2.polycalc"));
        if (qEnvironmentVariableIsSet("POLYCALC_REWRITE")) {
            QFile::copy(m_path, storeSample);
            QFile(file).copy(fileSample);
        }
        const QString copy = m_folder->filePath(QStringLiteral("copy.sqlite"));
        writeFile(copy, contentsOf(storeSample));
        for (const auto& [store, document] : {std::pair(m_path, file), std::pair(copy, fileSample)}) {
            Session stored(store);
            requireTheSampleWithNumbers(stored);
            Session opened;
            opened.workspace.adopt(storage::load(document), false);
            requireTheSampleWithNumbers(opened);
        }
    }

    void version1KeepsItsVariableIAndBecomesVersion2() {
        const QString copy = m_folder->filePath(QStringLiteral("copy.sqlite"));
        writeFile(copy, contentsOf(sourcePath(QStringLiteral("tests/data/formats/store-1.sqlite"))));
        QVERIFY(Outsider(copy).run(
            "UPDATE settings SET value = replace(replace(value, 'f - 3', 'i^2'), 'roots', 'normalize')"));
        const Session session(copy);
        QCOMPARE(settled(session.model), "i^2");
        QCOMPARE(Outsider(copy).number("PRAGMA user_version"), 2);
        QCOMPARE(Outsider(copy).number("SELECT count(*) FROM entries"), 2);
    }

    void anEntryOfALaterReleaseIsKeptAndNotMisread() {
        const QString file = m_folder->filePath(QStringLiteral("a.polycalc"));
        for (const auto& [known, later] :
             {std::pair(R"("imaginary":"i")", "\"later\":3"), {"[\"cos\",", "[\"at-most\","}}) {
            writeFile(
                file,
                contentsOf(sourcePath(QStringLiteral("tests/data/formats/file-2.polycalc"))).replace(known, later));
            const storage::Document document = storage::load(file);
            QCOMPARE(document.history.size(), 1);
            storage::save(document, file);
            QVERIFY(contentsOf(file).contains(later));
        }
    }

    void theSamplesOfVersion1Open() {
        const QString copy = m_folder->filePath(QStringLiteral("copy.sqlite"));
        writeFile(copy, contentsOf(sourcePath(QStringLiteral("tests/data/formats/store-1.sqlite"))));
        Session stored(copy);
        requireTheSample(stored);
        Session opened;
        opened.workspace.adopt(storage::load(sourcePath(QStringLiteral("tests/data/formats/file-1.polycalc"))), false);
        requireTheSample(opened);
    }

    void aBadFileChangesNothing() {
        const QByteArray sound = contentsOf(sourcePath(QStringLiteral("tests/data/formats/file-1.polycalc")));
        const QString file = m_folder->filePath(QStringLiteral("a.polycalc"));
        Session session;
        QCOMPARE(session.commit("7"), "7");
        for (const QByteArray& bytes :
             {sound.left(sound.size() - 9), QByteArray(sound).replace("\"version\": 1", "\"version\": 3"),
              QByteArray(sound).replace("\"at\"", "\"as\""), QByteArray(sound).replace("x^2 + 1", "f"), QByteArray()}) {
            writeFile(file, bytes);
            QCOMPARE(failureOf([&] { session.workspace.adopt(storage::load(file), true); }), "bad-request");
        }
        QCOMPARE(answersIn(session.store), "7;");
        QCOMPARE(settled(session.model), "7");
    }

private:
    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_path;
};

const Suite<StorageTest> storageTest("storage");

} // namespace polycalc::tests

#include "storage_test.moc"
