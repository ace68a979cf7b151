#include "core/model/background_job.h"

#include "core/algebra/runtime.h"

#include <QCoreApplication>
#include <QSemaphore>
#include <QThreadPool>
#include <utility>

namespace polycalc {
namespace {

/// The pool ends a thread that has been idle for a while.
void runInPool(std::function<void()> work) {
    BackgroundJob::pool().start([work = std::move(work)] {
        freeCachesWithThread();
        work();
    });
}

} // namespace

struct BackgroundJob::Task {
    std::atomic<bool> isWanted = true;
    QSemaphore done;
};

QThreadPool& BackgroundJob::pool() {
    static QThreadPool& threads = []() -> QThreadPool& {
        static QThreadPool own;
        qAddPostRoutine([] { own.waitForDone(); });
        return own;
    }();
    return threads;
}

void BackgroundJob::abandon() {
    if (const auto task = std::exchange(m_task, nullptr)) {
        task->isWanted = false;
    }
    m_deliver = nullptr;
}

void BackgroundJob::start(std::size_t bytes, std::function<void()> work, std::function<void()> deliver) {
    abandon();
    if (bytes <= lightWork) {
        work();
        deliver();
        return;
    }
    m_task = std::make_shared<Task>();
    m_deliver = std::move(deliver);
    runInPool([this, task = m_task, work = std::move(work), mainThread = &pool()] {
        if (task->isWanted) {
            work();
        }
        task->done.release();
        // While the task is wanted, this object is alive.
        QMetaObject::invokeMethod(
            mainThread, [this, task] { task->isWanted ? finish() : void(); }, Qt::QueuedConnection);
    });
}

void BackgroundJob::finish() {
    const std::function<void()> deliver = std::exchange(m_deliver, nullptr);
    abandon();
    deliver();
}

bool BackgroundJob::wait(std::optional<int> milliseconds) {
    while (m_task) { // a delivery may start the next job
        // One more thread meanwhile, so that the job need not queue behind long ones.
        pool().releaseThread();
        const bool isDone = m_task->done.tryAcquire(1, milliseconds.value_or(-1));
        pool().reserveThread();
        if (!isDone) {
            return false;
        }
        finish();
    }
    return true;
}

void dropInBackground(std::shared_ptr<const void> value) {
    runInPool([value = std::move(value)]() mutable { value.reset(); });
}

} // namespace polycalc
