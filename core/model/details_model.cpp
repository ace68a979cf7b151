#include "core/model/details_model.h"
#include "core/model/number_choice.h"
#include "core/syntax/statements.h"

#include <array>
#include <utility>

namespace polycalc {
namespace {

using Status = PolynomialModel::Status;

constexpr std::size_t largestSubject = 100'000;
constexpr int timeoutMilliseconds = 3000;
/// The two that expand nothing come first, so that they arrive for any subject.
constexpr std::array<std::string_view, 8> facts = {"degree", "tree",  "leading-term", "leading-coefficient",
                                                   "rest",   "terms", "coefficients", "horner"};

InputId inputOf(DetailsModel::Subject subject) {
    return subject == DetailsModel::Subject::P ? InputId::p() : InputId::q();
}

} // namespace

DetailsModel::DetailsModel(PolynomialModel& model, QObject* parent) : QObject(parent), m_model(model) {
    m_timeout.setSingleShot(true);
    connect(&m_timeout, &QTimer::timeout, this, [this] { publish(true); });
    connect(&model, &PolynomialModel::statusChanged, this, &DetailsModel::restart);
    connect(&model, &PolynomialModel::concealmentChanged, this, &DetailsModel::restart);
    connect(&model, &PolynomialModel::inputChanged, this, &DetailsModel::restart);
}

DetailsModel::~DetailsModel() {
    m_model.worker().withdraw(this);
}

bool DetailsModel::isAvailable(Subject subject) const {
    if (subject == Subject::Result) {
        const std::optional<Result>& result = m_model.result();
        return m_model.status() == Status::Ready && result && result->isOperand(0) && !m_model.isConcealed();
    }
    const bool holdsPoints = subject == Subject::P && m_model.operation().operands == Operands::Points;
    const std::optional<Reading>& reading = m_model.input(inputOf(subject)).reading;
    return reading && !m_model.fault(inputOf(subject)) && !holdsPoints && isOneValue(reading->expression.root());
}

std::optional<DetailsModel::Subject> DetailsModel::subject() const {
    for (const Subject candidate : {m_chosen, Subject::Result, Subject::P, Subject::Q}) {
        if (isAvailable(candidate)) {
            return candidate;
        }
    }
    return std::nullopt;
}

void DetailsModel::setSubject(Subject subject) {
    m_chosen = subject;
    restart();
}

void DetailsModel::setActive(bool isActive) {
    m_isActive = isActive;
    restart();
}

void DetailsModel::restart() {
    m_model.worker().withdraw(this);
    m_timeout.stop();
    m_arriving.clear();
    m_current = false;
    const auto about = subject();
    const std::optional<Result>& result = m_model.result();
    if (!m_isActive || (m_model.status() == Status::Working && !m_model.isBusy())) {
        return;
    }
    if (!about || m_model.status() == Status::Working || m_model.status() == Status::Cancelled ||
        m_model.status() == Status::AwaitsCommit) {
        publish(false);
    } else if (about == Subject::Result && result) {
        const Expression& value = result->reply().values.front().expression;
        value.weight() > largestSubject ? publish(true) : askAbout(typedFormOf(value, m_model.imaginary()));
    } else {
        const std::optional<Reading>& reading = m_model.input(inputOf(*about)).reading;
        reading && reading->expression.weight() <= largestSubject
            ? askAbout(typedFormOf(reading->expression, m_model.imaginary()))
            : publish(true);
    }
}

void DetailsModel::askAbout(const std::string& text) {
    m_timeout.start(timeoutMilliseconds);
    Settings settings = m_model.settings();
    settings.decimals = Decimals::BesideIfTyped;
    settings.reading.imaginary = m_model.imaginary();
    settings.modulus = m_model.isModular() ? m_model.numbers().value_or(NumbersClause()).value : "";
    for (const std::string_view name : facts) {
        const Request request{.operation = std::string(name), .operands = {text}, .settings = settings};
        m_model.worker().ask(this, request, [this, name](const Reply& reply) {
            if (!reply.error) {
                m_arriving.push_back({operationNamed(name), reply.values.front().expression});
            }
            // Where the leading term is out of reach, so are the facts after it.
            const bool isHopeless = reply.error && (reply.error->code == ErrorCode::Internal ||
                                                    (reply.error->code == ErrorCode::TooLarge && name == facts[2]));
            if (isHopeless || name == facts.back()) {
                publish(isHopeless);
            }
        });
    }
}

void DetailsModel::publish(bool cutShort) {
    m_model.worker().withdraw(this);
    m_timeout.stop();
    m_rows = std::exchange(m_arriving, {});
    m_cutShort = cutShort;
    m_current = true;
    Q_EMIT changed();
}

} // namespace polycalc
