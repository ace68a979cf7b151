#pragma once

#include "core/model/polynomial_model.h"

class QMenu;

namespace polycalc {

/// Puts the result on the clipboard. Asked while the result is on its way, it waits, so it never copies a stale one.
class ResultCopier : public QObject {
    Q_OBJECT

public:
    explicit ResultCopier(PolynomialModel& model, QObject* parent = nullptr);

    /// With no format: as text and HTML together.
    void copy(std::optional<Format> format = {});
    /// An entry for each format.
    void addFormatsTo(QMenu& menu);

Q_SIGNALS:
    void copied();
    void refused(const QString& reason);

private:
    struct Wish {
        std::optional<Format> format;
    };

    void fulfil();

    PolynomialModel& m_model;
    std::optional<Wish> m_wish;
    LatestJob m_writing;
};

} // namespace polycalc
