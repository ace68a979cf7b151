#include "core/model/storage/write_behind_database.h"

#include "core/model/storage/database.h"

#include <QFile>
#include <algorithm>

namespace polycalc::storage {

WriteBehindDatabase::WriteBehindDatabase(QString path) : m_path(std::move(path)) {
    try {
        m_path.isEmpty() ? copyToMemory() : connectToFile();
    } catch (const SqlFault& fault) {
        handleFault(fault);
    }
    connect(&m_polling, &QTimer::timeout, this, &WriteBehindDatabase::poll);
    m_polling.start(1000);
}

WriteBehindDatabase::~WriteBehindDatabase() {
    const QSignalBlocker blocker(this);
    unwritten();
}

void WriteBehindDatabase::connectToFile() {
    std::unique_ptr<Connection> file = openFile(m_path);
    m_dataVersion = file->number("PRAGMA data_version");
    m_connection = std::move(file);
    m_state = State::OnFile;
    m_hasReadFile = true;
    setErrorText({});
}

void WriteBehindDatabase::copyToMemory() {
    const bool wasOnFile = m_connection != nullptr;
    m_connection = std::make_unique<Connection>();
    bool isWhole = false;
    attempt([&](const Connection& memory) {
        m_connection->open({});
        createTables(memory);
        isWhole = m_path.isEmpty() || copyFromFile(m_path, memory);
    });
    m_hasReadFile = m_hasReadFile || isWhole;
    m_hasLostEntries = m_hasLostEntries || (wasOnFile && !isWhole);
    for (const Change& change : m_waiting) {
        attempt(change.apply);
    }
    // Queued, because a listener may be in the middle of the reading that failed.
    QMetaObject::invokeMethod(this, &WriteBehindDatabase::changedElsewhere, Qt::QueuedConnection);
}

void WriteBehindDatabase::handleFault(const SqlFault& fault) {
    const bool needsCopy = m_state == State::OnFile || !m_connection;
    const bool isLasting = fault.isLasting() || (m_connection && m_state == State::InMemoryForGood);
    m_state = isLasting ? State::InMemoryForGood : State::Retrying;
    if (needsCopy) {
        copyToMemory();
    }
    setErrorText((isLasting ? tr("The history in %1 cannot be used: %2. The file is left as it is, and nothing new is "
                                 "kept after you quit.")
                            : tr("The history in %1 cannot be written: %2. PolyCalc keeps trying while it is open."))
                     .arg(m_path, fault.reason()));
}

void WriteBehindDatabase::setErrorText(const QString& errorText) {
    if (std::exchange(m_errorText, errorText) != errorText) {
        Q_EMIT errorTextChanged();
    }
}

bool WriteBehindDatabase::attempt(const Work& work) {
    try {
        // SQLite would go on writing to a file that nobody can open again.
        if (m_state == State::OnFile && !QFile::exists(m_path)) {
            throw SqlFault(tr("it has been removed"), SqlFault::CannotOpen);
        }
        work(*m_connection);
        return true;
    } catch (const SqlFault& fault) {
        if (m_state == State::OnFile) {
            handleFault(fault);
        }
        return false;
    }
}

void WriteBehindDatabase::read(const Work& work) {
    if (!attempt(work)) {
        attempt(work);
    }
}

void WriteBehindDatabase::change(Change change) {
    if (m_state != State::OnFile) {
        attempt([&change](const Connection& memory) { memory.transact([&] { change.apply(memory); }); });
    }
    if (m_path.isEmpty()) {
        return;
    }
    const auto isReplaced = [&change](const Change& each) { return !each.key.isEmpty() && each.key == change.key; };
    m_waiting.erase(std::remove_if(m_waiting.begin() + m_countInBackground, m_waiting.end(), isReplaced),
                    m_waiting.end());
    m_waiting.push_back(std::move(change));
    flush();
}

void WriteBehindDatabase::flush() {
    while (m_state == State::OnFile && !m_waiting.empty() && !m_background.isRunning()) {
        if (m_waiting.front().isHeavy) {
            writeInBackground();
        } else if (attempt([this](const Connection& file) { file.transact([&] { m_waiting.front().apply(file); }); })) {
            m_waiting.pop_front();
        }
    }
}

void WriteBehindDatabase::writeInBackground() {
    m_countInBackground = std::ssize(m_waiting);
    const auto write = [path = m_path, changes = m_waiting]() -> std::optional<SqlFault> {
        try {
            const std::unique_ptr<Connection> file = openFile(path);
            file->transact([&] { std::ranges::for_each(changes, [&file](const Change& each) { each.apply(*file); }); });
            return std::nullopt;
        } catch (const SqlFault& fault) {
            return fault;
        }
    };
    m_background.run(BackgroundJob::heavyWork, write, [this](const auto& fault) { finishBackground(fault); });
}

void WriteBehindDatabase::finishBackground(const std::optional<SqlFault>& fault) {
    const std::ptrdiff_t count = std::exchange(m_countInBackground, 0);
    if (fault) {
        handleFault(*fault);
        return;
    }
    m_waiting.erase(m_waiting.begin(), m_waiting.begin() + count);
    try {
        if (m_state == State::Retrying && m_waiting.empty()) {
            connectToFile();
            Q_EMIT returnedToFile();
        }
        Q_EMIT changedElsewhere();
    } catch (const SqlFault& again) {
        handleFault(again);
    }
    flush();
}

const std::deque<WriteBehindDatabase::Change>& WriteBehindDatabase::unwritten() {
    m_background.wait();
    if (m_state != State::InMemoryForGood && !m_waiting.empty()) {
        writeInBackground();
        m_background.wait();
    }
    return m_waiting;
}

void WriteBehindDatabase::markWorkAsSaved() {
    for (Change& change : m_waiting) {
        change.isUsersWork = false;
    }
}

std::optional<QString> WriteBehindDatabase::pathForOtherThreads() {
    if (m_state == State::OnFile) {
        unwritten();
    }
    // This reads every page of the entries' tree, so that a lock or damage shows now and not in the other thread.
    attempt([](const Connection& connection) { connection.number("SELECT count(search) FROM entries"); });
    return m_state == State::OnFile ? std::optional(m_path) : std::nullopt;
}

void WriteBehindDatabase::poll() {
    if (m_state == State::Retrying && !m_background.isRunning()) {
        writeInBackground();
    } else if (m_state == State::OnFile) {
        qint64 version = m_dataVersion;
        attempt([&version](const Connection& file) { version = file.number("PRAGMA data_version"); });
        if (std::exchange(m_dataVersion, version) != version) {
            Q_EMIT changedElsewhere();
        }
    }
}

} // namespace polycalc::storage
