#include "core/model/history_model.h"
#include "tests/support/modelling.h"
#include "tests/support/storing.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>
#include <unistd.h>

namespace polycalc::tests {
namespace {

/// Permissions do not hold for root, so while this lives, root is somebody else.
class OrdinaryUser {
public:
    OrdinaryUser() { become(m_user == 0 ? nobody : m_user); }
    OrdinaryUser(const OrdinaryUser&) = delete;
    OrdinaryUser& operator=(const OrdinaryUser&) = delete;
    ~OrdinaryUser() { become(m_user); }

private:
    static constexpr uid_t nobody = 65534;

    void become(uid_t user) const {
        if (setresuid(user, user, m_user) != 0) {
            qFatal("cannot change the user");
        }
    }

    uid_t m_user = getuid();
};

void setWritable(const QString& path, bool isWritable) {
    const QFile::Permissions reading = QFile::ReadOwner | QFile::ExeOwner;
    QVERIFY(QFile::setPermissions(path, isWritable ? reading | QFile::WriteOwner : reading));
}

bool recovers(const storage::Store& store) {
    return eventually([&store] { return store.errorText().isEmpty(); });
}

std::string answersInFile(const QString& path) {
    storage::Store store(path);
    return answersIn(store);
}

bool lockWhole(const Outsider& outsider) {
    return outsider.run("PRAGMA locking_mode = EXCLUSIVE") && outsider.run("BEGIN EXCLUSIVE");
}

} // namespace

class StoreFaultsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() {
        m_folder = std::make_unique<QTemporaryDir>();
        m_path = m_folder->filePath(QStringLiteral("a #1?%.sqlite"));
        storage::Store(m_path).merge(recordsUpTo(2));
    }

    void aStoreThatCannotBeUsedIsLeftAlone() {
        const QByteArray sound = contentsOf(m_path);
        QVERIFY(Outsider(m_path).run("PRAGMA user_version = 3"));
        for (const QByteArray& bytes : {contentsOf(m_path), sound.left(sound.size() / 2), QByteArray(5000, 'x')}) {
            writeFile(m_path, bytes);
            {
                Session session(m_path);
                QCOMPARE(session.commit("x + x"), "2x");
                QVERIFY(session.store.errorText().contains(u"left as it is"));
                QCOMPARE(answersIn(session.store), "2x;");
                QVERIFY(session.workspace.hasUnsavedWork());
            }
            QVERIFY(contentsOf(m_path) == bytes);
        }
    }

    void aLockedStoreShowsItsChangesAndGetsThemLater() {
        storage::Store store(m_path);
        const Outsider outsider(m_path);
        QVERIFY(outsider.run("BEGIN IMMEDIATE"));
        store.merge(recordsUpTo(400));
        QCOMPARE(store.recordReader()().size(), 400U);
        QVERIFY(store.errorText().contains(u"cannot be written") && !store.holdsUnsavedWork());
        store.remove({});
        store.add(recordFor(7));
        store.add(recordFor(8));
        store.remove({store.rowsBefore(1000, {}, 1).at(0).id});
        store.undoRemoval();
        QCOMPARE(answersIn(store), "8;7;");
        QVERIFY(store.holdsUnsavedWork());
        // The other program takes the ids that those two have in memory.
        QVERIFY(outsider.run("INSERT INTO entries SELECT id + 400, '2026-01-01T00:00:00Z', search, shown, p, q, "
                             "calculation FROM entries"));
        QVERIFY(outsider.run("COMMIT"));
        QVERIFY(recovers(store) && !store.holdsUnsavedWork());
        QCOMPARE(answersInFile(m_path), "8;7;2;1;");
    }

    void aLockAtTheStartPasses() {
        Session(m_path).workspace.setSetting(settings::theme, QStringLiteral("dark"));
        Session(m_path).model.setTermOrder(TermOrder::Ascending);
        storage::Store(m_path).define({"f", "x + 1"});
        std::optional<Outsider> outsider(std::in_place, m_path);
        QVERIFY(lockWhole(*outsider));
        Session session(m_path);
        QVERIFY(session.workspace.setting(settings::theme).isNull());
        QCOMPARE(session.commit("5"), "5");
        session.store.remove({}); // this must not reach what it has never shown
        QCOMPARE(session.commit("6"), "6");
        QVERIFY(session.workspace.hasUnsavedWork());
        outsider.reset();
        QVERIFY(recovers(session.store));
        QCOMPARE(session.commit("f(6)"), "7");
        QCOMPARE(answersInFile(m_path), "7;6;2;1;");
        QCOMPARE(session.workspace.setting(settings::theme), u"dark");
        QCOMPARE(session.workspace.setting(settings::order), TermOrder::Ascending);
    }

    void aLockAtTheStartDoesNotTurnTheHistoryOn() {
        Session(m_path).workspace.setSetting(settings::keepsHistory, false);
        std::optional<Outsider> outsider(std::in_place, m_path);
        QVERIFY(lockWhole(*outsider));
        {
            Session session(m_path);
            QCOMPARE(session.commit("12345x"), "12345x");
            QVERIFY(session.workspace.hasUnsavedWork());
            outsider.reset();
            QVERIFY(recovers(session.store) && !session.workspace.keepsHistory());
        }
        QVERIFY(!contentsOf(m_path).contains("12345"));
    }

    static void aReadOnlyStoreIsShownAndTakenUpOnceItIsWritable() {
        const OrdinaryUser user;
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("history.sqlite"));
        storage::Store(path).add(recordFor(1));
        for (const QString& readOnly : {path, folder.path()}) {
            setWritable(readOnly, false);
            storage::Store store(path);
            store.add(recordFor(2));
            QCOMPARE(answersIn(store), "2;1;");
            QCOMPARE(store.recordReader()().size(), 2U);
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
            QVERIFY(store.holdsUnsavedWork());
            setWritable(readOnly, true);
            QVERIFY(recovers(store));
            QCOMPARE(answersInFile(path), "2;1;");
        }
    }

    static void readOnlyFilesBesideTheStoreAreMended() {
        const OrdinaryUser user;
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("history.sqlite"));
        storage::Store(path).add(recordFor(1));
        setWritable(path, false);
        QCOMPARE(Outsider(path).number("SELECT count(*) FROM entries"), 1);
        QVERIFY(!QFileInfo(path + QStringLiteral("-shm")).isWritable());
        setWritable(path, true);
        storage::Store(path).add(recordFor(2));
        QCOMPARE(answersInFile(path), "2;1;");
    }

    void aFaultyRowCostsOnlyItself() {
        storage::Store(m_path).merge(recordsUpTo(150));
        const Outsider outsider(m_path);
        QVERIFY(outsider.run("UPDATE entries SET shown = '{' WHERE id = 150") &&
                outsider.run("UPDATE entries SET shown = replace(shown, 'normalize', 'later') WHERE id = 149") &&
                outsider.run("UPDATE entries SET calculation = NULL WHERE id = 148") &&
                outsider.run("UPDATE entries SET time = 'noon' WHERE id = 1"));
        storage::Store store(m_path);
        HistoryModel history(store);
        QVERIFY(!store.record(148));
        store.add(recordFor(150));
        history.fetchMore({});
        QCOMPARE(history.rowCount(), 148);
        QCOMPARE(store.recordReader()().size(), 147U);
        QVERIFY(store.errorText().isEmpty() && store.unreadableCount() == 3);
        QCOMPARE(outsider.number("SELECT count(*) FROM entries"), 151);
    }

    void aFaultyNameCostsOnlyItselfAndThoseThatUseIt() {
        QVERIFY(Outsider(m_path).run("INSERT INTO names VALUES ('a', '?!', '1'), ('f', 'f', 'x +* 1'), "
                                     "('g', 'g', 'f + 1'), ('h', 'h', 'x^2')"));
        Session session(m_path);
        session.workspace.define({"k", "h + 1"});
        QCOMPARE(session.commit("k(3)"), "10");
        QCOMPARE(session.commit("g"), "!Faulty");
        Session other;
        other.workspace.adopt(session.workspace.documentReader()(), false);
        QCOMPARE(other.commit("k(2)"), "5");
    }

    void aDamagedPageCostsOnlyItsEntries() {
        storage::Store(m_path).merge(recordsUpTo(300));
        constexpr qsizetype page = 4096;
        QByteArray bytes = contentsOf(m_path);
        writeFile(m_path, bytes.replace(bytes.lastIndexOf(R"("P":"250")") / page * page, page, QByteArray(page, 'x')));
        {
            storage::Store store(m_path);
            QCOMPARE(store.rowsBefore(1000, {}, 100).size(), 100U);
            const std::size_t count = store.recordReader()().size();
            QVERIFY(count > 270 && count < 300 && store.hasLostEntries());
        }
        QVERIFY(contentsOf(m_path) == bytes);
    }

    void aRemovedStoreIsMadeAnew() {
        storage::Store store(m_path);
        QVERIFY(QFile::remove(m_path));
        store.add(recordFor(3));
        QVERIFY(store.hasLostEntries() && recovers(store));
        QCOMPARE(answersInFile(m_path), "3;");
    }

private:
    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_path;
};

const Suite<StoreFaultsTest> storeFaultsTest("store_faults");

} // namespace polycalc::tests

#include "store_faults_test.moc"
