#include "core/model/details_model.h"
#include "tests/support/calculating.h"
#include "tests/support/modelling.h"
#include "tests/support/suite.h"

#include <QSignalSpy>
#include <csignal>

namespace polycalc::tests {

class ModelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_model = std::make_unique<PolynomialModel>(QStringLiteral(POLYCALC_CLI)); }

    void theResultFollowsTheTyping() {
        QSignalSpy results(m_model.get(), &PolynomialModel::resultChanged);
        QCOMPARE(settled(*m_model), "!Empty");
        type(InputId::p(), "(x+1)^2");
        QCOMPARE(m_model->status(), Status::Working);
        QCOMPARE(settled(*m_model), "x^2 + 2x + 1");
        choose("derive");
        QCOMPARE(settled(*m_model), "2(x + 1)");
        QCOMPARE(results.size(), 2);
    }

    void aStaleReplyIsDropped() {
        QSignalSpy results(m_model.get(), &PolynomialModel::resultChanged);
        for (const char* text : {"x", "x+x", "x+x+x"}) {
            type(InputId::p(), text);
        }
        QCOMPARE(settled(*m_model), "3x");
        QCOMPARE(results.size(), 1);
    }

    void asksForWhatIsMissing() {
        QSignalSpy wanted(m_model.get(), &PolynomialModel::focusRequested);
        type(InputId::p(), "xy");
        choose("add");
        QCOMPARE(settled(*m_model), "!Incomplete");
        QVERIFY(wanted.last().first().value<InputId>() == InputId::q());
        choose("evaluate");
        QVERIFY(wanted.last().first().value<InputId>() == InputId::of(parameters::at, Variable("x")));
        type(InputId::of(parameters::at, Variable("y")), "3");
        QCOMPARE(settled(*m_model), "3x");
        choose("integrate");
        type(InputId::of(parameters::from), "0");
        QVERIFY(m_model->missingInput() == InputId::of(parameters::to));
        type(InputId::of(parameters::to), "2");
        QCOMPARE(settled(*m_model), "2y");
    }

    void faultsOfReadingAndOfCalculatingHaveAPlace() {
        type(InputId::p(), "x");
        QCOMPARE(settled(*m_model), "x");
        type(InputId::p(), "x)");
        QCOMPARE(settled(*m_model), "!Faulty");
        QVERIFY(m_model->result());
        type(InputId::p(), "x");
        type(InputId::q(), "1/(x-x)");
        choose("add");
        QCOMPARE(settled(*m_model), "!Faulty");
        QVERIFY(!m_model->fault(InputId::p()));
        QCOMPARE(m_model->fault(InputId::q()).value_or(Error()).code, ErrorCode::DivisionByZero);
        choose("normalize");
        QCOMPARE(settled(*m_model), "x");
    }

    void theChosenVariableLastsWhileItOccurs() {
        type(InputId::p(), "x^2y^3");
        choose("derive");
        m_model->setOption(parameters::variable, "y");
        QCOMPARE(settled(*m_model), "3x^2y^2");
        type(InputId::p(), "ax^2");
        QCOMPARE(settled(*m_model), "2ax");
    }

    void swapsAndReusesTheExactResult() {
        type(InputId::p(), "1");
        type(InputId::q(), "x/3");
        choose("subtract");
        m_model->setShowsDecimals(true);
        m_model->swapOperands();
        m_model->useResultAs(InputId::p());
        QVERIFY(eventually([this] { return m_model->input(InputId::p()).text == u"(1/3)x - 1"; }));
        QCOMPARE(settled(*m_model), "(1/3)x - 2");
    }

    void readsALongInputAside() {
        type(InputId::p(), ("x" + repeated("+x", 29'999)).c_str());
        QVERIFY(!m_model->input(InputId::p()).reading);
        QCOMPARE(settled(*m_model), "30000x");
    }

    void cancelStopsTheWorker() {
        startEndless();
        QVERIFY(!m_model->isBusy());
        QVERIFY(eventually([this] { return m_model->isBusy(); }));
        const auto worker = static_cast<pid_t>(m_model->worker().processId());
        m_model->cancel();
        QCOMPARE(m_model->status(), Status::Cancelled);
        QVERIFY(eventually([worker] { return kill(worker, 0) != 0; }));
        type(InputId::p(), "x - 2");
        QCOMPARE(settled(*m_model), "2");
    }

    void typingReplacesALongCalculation() {
        startEndless();
        QVERIFY(eventually([this] { return m_model->isBusy(); }));
        type(InputId::p(), "x - 3");
        QCOMPARE(settled(*m_model), "3");
    }

    void aDeadWorkerCostsOneErrorAndNoInput() {
        startEndless();
        QVERIFY(eventually([this] { return m_model->isBusy() && m_model->worker().processId() > 0; }));
        kill(static_cast<pid_t>(m_model->worker().processId()), SIGKILL);
        QCOMPARE(settled(*m_model), "!Failed");
        QCOMPARE(m_model->input(InputId::p()).text, endless());
        choose("degree");
        QCOMPARE(settled(*m_model), "90000");
    }

    static void aMissingWorkerIsNamed() {
        PolynomialModel model(QStringLiteral("/no/such/worker"));
        for (const QString& text : {QStringLiteral("x"), QStringLiteral("y")}) {
            model.setText(InputId::p(), text);
            QCOMPARE(settled(model), "!Failed");
            QCOMPARE(model.failure().value_or(Error()).message.arguments().at(0), "/no/such/worker");
        }
    }

    void theConstantOfIntegrationHasANameOfItsOwn() {
        type(InputId::p(), "2Cx");
        choose("integrate");
        QCOMPARE(settled(*m_model), "Cx^2");
        const std::optional<Result>& result = m_model->result();
        QCOMPARE(result ? write(result->shown(0)) : "", "Cx^2 + C_1");
    }

    void detailsDescribeTheirSubject() {
        DetailsModel details(*m_model);
        details.setActive(true);
        const auto fact = [&details](std::string_view name) {
            const bool isCurrent = eventually([&details] { return details.isCurrent(); });
            const auto row = std::ranges::find(details.rows(), operationNamed(name), &DetailsModel::Row::operation);
            return isCurrent && row != details.rows().end() ? write(row->value) : "none";
        };
        type(InputId::p(), "x^2 - 5");
        type(InputId::q(), "3xy");
        choose("multiply");
        QCOMPARE(fact("leading-term"), "3x^3y");
        QCOMPARE(fact("coefficients"), "none");
        details.setSubject(DetailsModel::Subject::P);
        QCOMPARE(fact("coefficients"), "[1, 0, -5]");
    }

private:
    void type(const InputId& id, const char* text) { m_model->setText(id, QString::fromUtf8(text)); }
    void choose(std::string_view name) { m_model->choose(*operationNamed(name)); }

    void startEndless() {
        m_model->setText(InputId::p(), endless());
        choose("roots");
    }

    std::unique_ptr<PolynomialModel> m_model;
};

const Suite<ModelTest> modelTest("model");

} // namespace polycalc::tests

#include "model_test.moc"
