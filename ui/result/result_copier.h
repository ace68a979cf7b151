#pragma once

#include "core/model/polynomial_model.h"

#include <list>

class QMenu;

namespace polycalc {

/// Puts the result on the clipboard, or into a file. Asked while the result is on its way, it waits, so it never copies
/// a stale one.
class ResultCopier : public QObject {
    Q_OBJECT

public:
    explicit ResultCopier(PolynomialModel& model, QObject* parent = nullptr);

    /// With no format: as text and HTML together.
    void copy(std::optional<Format> format = {});
    /// The ending of the file's name chooses the format.
    void save(const QString& path);
    void askAndSave(QWidget& parent);
    /// An entry for each format.
    void addFormatsTo(QMenu& menu);

Q_SIGNALS:
    void copied();
    void refused(const QString& reason);

private:
    struct CopyRequest {
        std::optional<Format> format;
        QString path{};
    };

    void request(const CopyRequest& request);
    void copyIfReady();
    void writeFile(const Result& result, const CopyRequest& request);

    PolynomialModel& m_model;
    std::optional<CopyRequest> m_request;
    BackgroundJob m_writing;
    std::list<BackgroundJob> m_saving; ///< a later file must not stop an earlier one
};

} // namespace polycalc
