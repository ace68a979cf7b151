#include "ui/waiting.h"

#include "core/algebra/runtime.h"

#include <QProgressDialog>
#include <QTimer>
#include <future>

namespace polycalc {

void waitFor(QWidget& window, const QString& label, const std::function<void()>& work) {
    constexpr std::chrono::milliseconds moment(30);
    std::future<void> outcome = std::async([&work] {
        freeCachesWithThread();
        work();
    });
    const auto endsWithin = [&outcome](std::chrono::milliseconds time) {
        return outcome.wait_for(time) != std::future_status::timeout; // with no thread to spare, it is deferred
    };
    // Closing the dialog cannot stop the work, so it opens again.
    while (!endsWithin(moment)) {
        QProgressDialog dialog(label, {}, 0, 0, &window);
        QTimer check;
        check.callOnTimeout([&] {
            if (endsWithin({})) {
                dialog.accept();
            }
        });
        check.start(moment);
        dialog.exec();
    }
    outcome.get();
}

} // namespace polycalc
