#include "ui/waiting.h"

#include "core/model/background_job.h"

#include <QProgressDialog>

namespace polycalc {

void waitFor(QWidget& window, const QString& label, const std::function<void()>& work) {
    constexpr int moment = 30; // milliseconds
    std::exception_ptr thrown;
    std::optional<QProgressDialog> dialog;
    BackgroundJob job;
    job.run(
        BackgroundJob::heavyWork,
        [&work] {
            try {
                work();
                return std::exception_ptr();
            } catch (...) {
                return std::current_exception();
            }
        },
        [&](std::exception_ptr outcome) {
            thrown = std::move(outcome);
            if (dialog) {
                dialog->accept();
            }
        });
    // Closing the dialog cannot stop the work, so it opens again.
    while (!job.wait(moment)) {
        dialog.emplace(label, QString(), 0, 0, &window).exec();
    }
    if (thrown) {
        std::rethrow_exception(thrown);
    }
}

} // namespace polycalc
