#include "core/model/history_model.h"
#include "core/model/workspace.h"
#include "tests/support/calculating.h"
#include "tests/support/modelling.h"
#include "tests/support/suite.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QTemporaryDir>

namespace polycalc::tests {

struct Session {
    explicit Session(const QString& path = {}) : store(path) {}

    std::string commit(const char* p) {
        model.setText(InputId::p(), QString::fromUtf8(p));
        model.commit();
        return settled(model);
    }

    PolynomialModel model{QStringLiteral(POLYCALC_CLI)};
    storage::Store store;
    Workspace workspace{model, store};
};

namespace {

Record recordFor(int number) {
    const Expression value = numberExpression(std::to_string(number));
    return {{.texts = {{InputId::p(), QString::number(number)}}},
            {"normalize", {value}, {value}},
            QDateTime::fromSecsSinceEpoch(number)};
}

std::string answersIn(storage::Store& store, const QString& search = {}) {
    std::string answers;
    for (const storage::Store::Row& row : store.rowsBefore(1'000'000, search, 10)) {
        answers += write(answerOf(row.glimpse)) + ';';
    }
    return answers;
}

/// Another program's connection to the file.
class Outsider {
public:
    explicit Outsider(const QString& path) {
        QSqlDatabase database = QSqlDatabase::addDatabase(QStringLiteral("QSQLITE"), QStringLiteral("outsider"));
        database.setDatabaseName(path);
        database.open();
    }
    Outsider(const Outsider&) = delete;
    Outsider& operator=(const Outsider&) = delete;
    ~Outsider() { QSqlDatabase::removeDatabase(m_name); }

    bool run(const char* sql) const { return QSqlQuery(QSqlDatabase::database(m_name)).exec(QString::fromUtf8(sql)); }

private:
    QString m_name = QStringLiteral("outsider");
};

void requireTheSample(Session& session) {
    QCOMPARE(answersIn(session.store), "-√2 ≈ -1.4142, √2 ≈ 1.4142;10;");
    QCOMPARE(write(briefAnswerOf(session.store.rowsBefore(1'000'000, {}, 1).at(0).glimpse)), "-√2, √2");
    QCOMPARE(settled(session.model), "-√2 ≈ -1.4142; √2 ≈ 1.4142");
    QCOMPARE(session.model.definitions().at(0).text(), "f = x^2 + 1");
    session.model.restore(session.store.recordReader()().at(0).setup);
    QCOMPARE(settled(session.model), "10");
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
        std::vector<Record> records;
        for (int number = 1; number <= 250; ++number) {
            records.push_back(recordFor(number));
        }
        store.merge(records);
        HistoryModel history(store);
        QCOMPARE(history.rowCount(), 100);
        while (history.canFetchMore({})) {
            history.fetchMore({});
        }
        QCOMPARE(write(answerOf(history.row(history.index(249)).glimpse)), "1");
    }

    void aStoreThatCannotBeUsedIsLeftAlone() {
        storage::Store(m_path).add(recordFor(1));
        const QByteArray sound = contentsOf(m_path);
        QVERIFY(Outsider(m_path).run("PRAGMA user_version = 2"));
        for (const QByteArray& bytes : {contentsOf(m_path), sound.left(sound.size() / 2), QByteArray(5000, 'x')}) {
            writeFile(m_path, bytes);
            {
                Session session(m_path);
                QCOMPARE(session.commit("x + x"), "2x");
                QVERIFY(session.store.trouble().contains(u"left as it is"));
                QCOMPARE(answersIn(session.store), "2x;");
            }
            QVERIFY(contentsOf(m_path) == bytes);
        }
    }

    void aLockedStoreGetsTheEntryLater() {
        storage::Store store(m_path);
        const HistoryModel history(store);
        const Outsider outsider(m_path);
        QVERIFY(outsider.run("BEGIN IMMEDIATE"));
        store.add(recordFor(1));
        QVERIFY(store.trouble().contains(u"cannot be written"));
        QVERIFY(outsider.run("ROLLBACK"));
        QVERIFY(eventually([&store] { return store.trouble().isEmpty(); }));
        QCOMPARE(history.rowCount(), 1);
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
        session.model.restore(session.store.recordReader()().at(0).setup);
        QCOMPARE(settled(session.model), "5");
        QCOMPARE(session.commit("g(3)"), "4");
        QCOMPARE(failureOf([&session] { session.workspace.define(Definition::of("f = g")); }), "bad-request");
        QCOMPARE(failureOf([&session] { session.workspace.undefine("f"); }), "bad-request");
    }

    void noHistoryMeansNoTrace() {
        {
            Session session(m_path);
            session.workspace.setSetting("keepsHistory", false);
            QCOMPARE(session.commit("12345x"), "12345x");
        }
        QVERIFY(!contentsOf(m_path).contains("12345"));
    }

    /// With POLYCALC_REWRITE set, these are kept as the samples of today's formats. Earlier samples never change.
    void whatIsWrittenOpensAgain() {
        const QString file = m_folder->filePath(QStringLiteral("a.polycalc"));
        {
            Session session(m_path);
            session.workspace.define(Definition::of("f = x^2 + 1"));
            QCOMPARE(session.commit("f(3)"), "10");
            session.model.setText(InputId::p(), QStringLiteral("f - 3"));
            session.model.setDigits(5);
            session.model.choose(*operationNamed("roots"));
            settled(session.model);
            storage::save(session.workspace.documentReader()(), file);
        }
        if (qEnvironmentVariableIsSet("POLYCALC_REWRITE")) {
            QFile::copy(m_path, sourcePath(QStringLiteral("tests/data/formats/store-1.sqlite")));
            QFile::copy(file, sourcePath(QStringLiteral("tests/data/formats/file-1.polycalc")));
        }
        Session again(m_path);
        requireTheSample(again);
        Session fresh;
        fresh.workspace.adopt(storage::load(file), false);
        requireTheSample(fresh);
    }

    void theSamplesOfEveryVersionOpen() {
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
             {sound.left(sound.size() - 9), QByteArray(sound).replace("\"version\": 1", "\"version\": 2"),
              QByteArray(sound).replace("\"root\"", "\"negative\""), QByteArray(sound).replace("x^2 + 1", "f"),
              QByteArray()}) {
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
