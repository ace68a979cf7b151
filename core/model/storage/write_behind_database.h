#pragma once

#include "core/model/background_job.h"

#include <QObject>
#include <QTimer>
#include <deque>

namespace polycalc::storage {

class Connection;
class SqlFault;

/// Reads and changes the store's file, whatever its state. While the file cannot be used, a copy in memory takes its
/// place, and the changes also wait to be made in the file, which is tried every second.
class WriteBehindDatabase : public QObject {
    Q_OBJECT

public:
    using Work = std::function<void(const Connection&)>;

    struct Change {
        /// It may be applied twice, and to a file that differs from the copy.
        Work apply;
        /// A heavy one goes through another thread and connection, as if another window made it.
        bool isHeavy = false;
        /// The user would miss it.
        bool isUsersWork = false;
        /// If there is one, the change makes a waiting one with the same key needless.
        QString key{};
    };

    /// With no path, there is only the memory.
    explicit WriteBehindDatabase(QString path);
    ~WriteBehindDatabase() override;

    /// Empty while all is well.
    const QString& errorText() const { return m_errorText; }
    /// Whether the file's contents have ever been read whole.
    bool hasReadFile() const { return m_hasReadFile; }
    /// Whether the file failed at some time, and less of it could be copied than had been in view.
    bool hasLostEntries() const { return m_hasLostEntries; }

    /// After a fault in the file, `work` runs again, on the copy.
    void read(const Work& work);
    void change(Change change);
    /// Where another thread finds every change made so far; nothing while they are in memory, out of its reach.
    std::optional<QString> pathForOtherThreads();

    /// Tries the file once more, and waits for that. Then these are the changes that it still lacks.
    const std::deque<Change>& unwritten();
    /// The waiting changes are no longer the only place where the user's work is.
    void markWorkAsSaved();

Q_SIGNALS:
    /// By another window or thread, or by a switch between the file and the copy.
    void changedElsewhere();
    void returnedToFile();
    void errorTextChanged();

private:
    enum class State : std::uint8_t { OnFile, Retrying, InMemoryForGood };

    bool attempt(const Work& work);
    void flush();
    void writeInBackground();
    void finishBackground(const std::optional<SqlFault>& fault);
    void handleFault(const SqlFault& fault);
    void copyToMemory();
    void connectToFile();
    void setErrorText(const QString& errorText);
    void poll();

    QString m_path;
    State m_state = State::InMemoryForGood;
    std::unique_ptr<Connection> m_connection;
    QString m_errorText;
    bool m_hasReadFile = false;
    bool m_hasLostEntries = false;
    std::deque<Change> m_waiting;
    BackgroundJob m_background;
    std::ptrdiff_t m_countInBackground = 0; ///< the first of the waiting changes
    qint64 m_dataVersion = 0;
    QTimer m_polling;
};

} // namespace polycalc::storage
