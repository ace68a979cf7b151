#include "core/model/latest_job.h"

#include "core/algebra/runtime.h"

#include <QFutureWatcher>
#include <QPromise>
#include <QThreadPool>

namespace polycalc {
namespace {

/// The pool ends a thread that has been idle for a while.
void runInPool(std::function<void()> work) {
    QThreadPool::globalInstance()->start([work = std::move(work)] {
        freeCachesWithThread();
        work();
    });
}

} // namespace

LatestJob::LatestJob() = default;

LatestJob::~LatestJob() {
    abandon();
}

void LatestJob::DeleteLater::operator()(QFutureWatcherBase* watcher) const {
    watcher->disconnect();
    watcher->deleteLater();
}

void LatestJob::abandon() {
    if (m_watcher) {
        m_watcher->cancel();
        m_watcher.reset();
    }
}

void LatestJob::start(std::size_t bytes, std::function<void()> work, const std::function<void()>& deliver) {
    constexpr std::size_t lightWork = 20'000; // a few milliseconds
    abandon();
    if (bytes <= lightWork) {
        work();
        deliver();
        return;
    }
    const auto promise = std::make_shared<QPromise<void>>();
    auto* watcher = new QFutureWatcher<void>;
    m_watcher.reset(watcher);
    QObject::connect(watcher, &QFutureWatcherBase::finished, watcher, [this, deliver] {
        m_watcher.reset();
        deliver();
    });
    promise->start();
    watcher->setFuture(promise->future());
    runInPool([promise, work = std::move(work)] {
        if (!promise->isCanceled()) {
            work();
        }
        promise->finish();
    });
}

void dropInBackground(std::shared_ptr<const void> value) {
    runInPool([value = std::move(value)]() mutable { value.reset(); });
}

} // namespace polycalc
