#pragma once

#include "core/model/polynomial_model.h"

namespace polycalc {

/// Facts about the result, P or Q. They are worked out after the result, so they never delay it.
class DetailsModel : public QObject {
    Q_OBJECT

public:
    enum class Subject : std::uint8_t { Result, P, Q };

    struct Row {
        const Operation* operation;
        Expression value;
    };

    explicit DetailsModel(PolynomialModel& model, QObject* parent = nullptr);
    ~DetailsModel() override;

    bool isAvailable(Subject subject) const;
    /// The one chosen if it is available, else the first that is.
    std::optional<Subject> subject() const;

    /// Facts that do not apply, such as the coefficient list of xy, have no row.
    const std::vector<Row>& rows() const { return m_rows; }
    /// Whether facts are left out because they would take long.
    bool isCutShort() const { return m_cutShort; }
    /// Whether the rows describe the subject as it is now.
    bool isCurrent() const { return m_current; }

public Q_SLOTS:
    void setSubject(polycalc::DetailsModel::Subject subject);
    /// Nothing is worked out while nobody looks.
    void setActive(bool isActive);

Q_SIGNALS:
    void changed();

private:
    void restart();
    void askAbout(const std::string& text);
    void publish(bool cutShort);

    PolynomialModel& m_model;
    Subject m_chosen = Subject::Result;
    std::vector<Row> m_rows;
    std::vector<Row> m_arriving;
    bool m_isActive = false;
    bool m_cutShort = false;
    bool m_current = true;
    QTimer m_timeout;
};

} // namespace polycalc
