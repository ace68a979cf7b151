#include "core/plot/scene.h"
#include "core/plot/ticks.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace polycalc::tests {
namespace {

plot::PlotInput plotInputOf(const std::string& p, const std::string& q = {}) {
    plot::PlotInput input{{{plot::Role::P, readOrFail(p).expression}}};
    if (!q.empty()) {
        input.subjects.push_back({plot::Role::Q, readOrFail(q).expression});
    }
    return input;
}

std::string featuresOf(const plot::PlotInput& input) {
    std::string text;
    for (const plot::Feature& feature : plot::sceneOf(input).features) {
        for (const auto trait : feature.role == plot::Role::P ? feature.traits : std::vector<plot::Feature::Trait>()) {
            text += plot::nameOf(trait).text() + ' ';
        }
        text += feature.role == plot::Role::P ? write(feature.coordinates()) + "; " : "";
    }
    return text;
}

double distanceToLines(plot::Point point, const std::vector<plot::Polyline>& lines, const plot::View& view) {
    const plot::Point p = view.pixelOf(point);
    double nearest = HUGE_VAL;
    for (const plot::Polyline& line : lines) {
        for (std::size_t index = 1; index < line.size(); ++index) {
            const plot::Point a = view.pixelOf(line[index - 1]);
            const plot::Point b = view.pixelOf(line[index]);
            const double length = std::max(std::hypot(b.x - a.x, b.y - a.y), 1e-9);
            const double share =
                std::clamp(((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / length / length, 0.0, 1.0);
            nearest = std::min(nearest, std::hypot(std::lerp(a.x, b.x, share) - p.x, std::lerp(a.y, b.y, share) - p.y));
        }
    }
    return nearest;
}

/// The farthest that an exact point of the graph lies from what is drawn, in pixels.
double worstErrorOf(const std::string& text, std::optional<plot::View> chosen = {}) {
    const plot::Scene scene = plot::sceneOf(plotInputOf(text));
    const plot::View view = chosen.value_or(plot::firstViewOf(scene, 400, 300));
    const std::vector<plot::Polyline> lines = plot::frameOf(scene, view).lines.at(0);
    const RationalFunction function = valueOf(text);
    double worst = 0;
    for (int index = 0; index < 97; ++index) {
        const double x = view.x.low + view.x.size() * (index + 0.37) / 97;
        const double y =
            function.evaluate({{Variable("x"), Polynomial(Rational::fromDouble(x))}}).numerator().content().toDouble();
        worst = view.y.holds(y) ? std::max(worst, distanceToLines({x, y}, lines, view)) : worst;
    }
    return worst;
}

std::string labelsIn(const plot::Extent& extent) {
    std::string text;
    for (const plot::Tick& tick : plot::ticksIn(extent, 4)) {
        text += write(tick.label) + ' ';
    }
    return text;
}

} // namespace

class PlotTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void coefficientsMayHaveRoots() {
        QCOMPARE(featuresOf(plotInputOf("(x - √2)^2")),
                 "intercept (0, 2); root local minimum (√2, 0) ≈ (1.41421, 0); ");
        QCOMPARE(
            featuresOf(plotInputOf("(x^2 - 3)/(x - √3)")),
            "root (-√3, 0) ≈ (-1.73205, 0); intercept (0, √3) ≈ (0, 1.73205); hole (√3, 2√3) ≈ (1.73205, 3.4641); ");
        QCOMPARE(plot::sceneOf(plotInputOf("x^2 + y^2 = √2")).features.size(), 4);
        QCOMPARE(plot::sceneOf(plotInputOf("x + √(-1)")).warnings.at(0).key(), "not-real-to-plot");
    }

    static void theShadedAreaIsTheIntegral() {
        plot::PlotInput input = plotInputOf("x^2");
        input.shaded = {numberExpression("1"), numberExpression("2")};
        const plot::Polyline outline = plot::frameOf(plot::sceneOf(input), {{0, 3}, {-1, 5}, 600, 400}).shading;
        double area = 0;
        for (std::size_t index = 1; index < outline.size(); ++index) {
            area += (outline[index].x - outline[index - 1].x) * std::midpoint(outline[index].y, outline[index - 1].y);
        }
        QVERIFY2(std::abs(area - 7.0 / 3) < 0.01, std::to_string(area).c_str());
    }

    static void featuresComeFromTheAlgebra() {
        QCOMPARE(featuresOf(plotInputOf("x^3 - 3x + 2")),
                 "root (-2, 0); local maximum (-1, 4); inflection intercept (0, 2); root local minimum (1, 0); ");
        QCOMPARE(featuresOf(plotInputOf("x^4")), "root local minimum intercept (0, 0); ");
        QCOMPARE(featuresOf(plotInputOf("(x^2 - 1)/(x - 1)")), "root (-1, 0); intercept (0, 1); hole (1, 2); ");
        QCOMPARE(featuresOf(plotInputOf("x^2 + 1", "x + 2")),
                 "meets Q ((1 - √5)/2, (5 - √5)/2) ≈ (-0.618034, 1.38197); local minimum intercept (0, 1); "
                 "meets Q ((1 + √5)/2, (5 + √5)/2) ≈ (1.61803, 3.61803); ");
    }

    static void theFirstViewHoldsWhatMattersAtAnyScale() {
        QVERIFY(holds(
            [] {
                const Rational scale = pow(Rational(10), pick(-4, 7));
                Polynomial p = anyNonzeroRational();
                for (int count = pick(2, 5); count > 0; --count) {
                    p *= Polynomial::variable("x") - scale * (10 * count + pick(-4, 4) - 25);
                }
                const plot::Scene scene = plot::sceneOf(plotInputOf(textOf(p)));
                const plot::View view = plot::firstViewOf(scene, 400, 300);
                require(view.x.size() < 200 * scale.toDouble(), "too wide for " + textOf(p));
                for (const plot::Feature& feature : scene.features) {
                    require(feature.is(plot::Feature::Trait::Intercept) ||
                                (view.x.holds(feature.point().x) && view.y.holds(feature.point().y)),
                            textOf(p));
                }
            },
            60));
    }

    static void theFirstViewHoldsBothAxes() {
        for (const char* text : {"(x - 10)(x - 11)", "x^2 + 100", "(x - 3)^2 + 50", "x - 40", "1/(x - 8) + 5"}) {
            const plot::View view = plot::sceneOf(plotInputOf(text)).firstView;
            QVERIFY2(view.x.holds(0) && view.y.holds(0), text);
        }
        QVERIFY(plot::sceneOf(plotInputOf("x^2 - 5x + 6")).firstView.y.holds(6));
        QVERIFY(plot::sceneOf(plotInputOf("x^2 + 100")).firstView.y.holds(180));
        QVERIFY(!plot::sceneOf(plotInputOf("(x - 1000)(x - 1001)")).firstView.x.holds(0));
    }

    static void labelsAreExactWhereThatIsShort() {
        const auto labelOfLastRoot = [](const char* text) {
            plot::Scene scene = plot::sceneOf(plotInputOf(text));
            scene.markOnly({plot::Feature::Trait::Root});
            return write(scene.features.back().label(scene.firstView, false));
        };
        QCOMPARE(labelOfLastRoot("3x - 2"), "2/3");
        QCOMPARE(labelOfLastRoot("x^2 - 2"), "√2");
        QCOMPARE(labelOfLastRoot("x^5 - x - 1"), "≈ 1.17");
        QCOMPARE(labelOfLastRoot("(x - 1000)^5 - (x - 1000) - 1"), "≈ 1001.17");
    }

    static void aConcealedPlotKeepsItsHolesAndLosesItsTangent() {
        plot::PlotInput input = plotInputOf("(x^2 - 1)/(x - 1)");
        input.given = {{Variable("x"), numberExpression("3")}};
        input.isConcealed = true;
        QCOMPARE(featuresOf(input), "hole (1, 2); ");
        QCOMPARE(plot::sceneOf(input).curves.size(), 1U);
    }

    static void graphsAreTrueToAPixel() {
        QVERIFY(holds(
            [] {
                const std::string text = textOf({anyPolynomial({"x"}, 4, 5), anyNonzeroPolynomial({"x"}, 2, 2)});
                require(plot::sceneOf(plotInputOf(text)).isEmpty() || worstErrorOf(text) < 1, text);
            },
            60));
    }

    static void hardInputIsDrawnTruly() {
        std::string wilkinson;
        for (int root = 1; root <= 20; ++root) {
            wilkinson += "(x - " + std::to_string(root) + ")";
        }
        QVERIFY(worstErrorOf(normalized(wilkinson), plot::View{{9, 13}, {-3e12, 3e12}}) < 1);
        QVERIFY(worstErrorOf(normalized("(x - 1)^12"), plot::View{{0.99, 1.01}, {-1e-25, 1e-24}}) < 1);
    }

    static void noLineCrossesAPole() {
        const plot::Scene scene = plot::sceneOf(plotInputOf("x + 1/(1000000(x^2 - 2))"));
        QCOMPARE(scene.curves.at(0).asymptotes.size(), 3U);
        const std::vector<plot::Polyline> lines = plot::frameOf(scene, {}).lines.at(0);
        QCOMPARE(lines.size(), 3U);
        QVERIFY(lines[1].front().y < -5 && lines[1].back().y < -5 && lines[2].front().y > 5);
    }

    static void curvesInTwoVariablesAreWholeAndTrue() {
        const plot::Scene circle = plot::sceneOf(plotInputOf("x^2 + y^2 = 4"));
        const plot::View view = plot::firstViewOf(circle, 500, 300);
        QCOMPARE(view.x.size() / 500, view.y.size() / 300);
        const std::vector<plot::Polyline> lines = plot::frameOf(circle, view).lines.at(0);
        QCOMPARE(lines.size(), 1U);
        for (int degrees = 0; degrees < 360; ++degrees) {
            QVERIFY(distanceToLines({2 * std::cos(degrees), 2 * std::sin(degrees)}, lines, view) < 0.5);
        }
        QVERIFY(featuresOf(plotInputOf("y^2 = x^3 + x^2")).find("singular point (0, 0)") != std::string::npos);
    }

    static void thinPartsAreNotMissed() {
        for (const char* text : {"x^2 + 100000000y^2 = 9", "(x - 3y)^2 = 0", "x^2 = 10^-12 y^2"}) {
            const plot::View view;
            const std::vector<plot::Polyline> lines = plot::frameOf(plot::sceneOf(plotInputOf(text)), view).lines.at(0);
            const plot::Point direction =
                text[0] == '(' ? plot::Point{3, 1} : plot::Point{text[4] == '+' ? 2.9 : 0, text[4] == '+' ? 0 : 4.0};
            for (int step = -20; step <= 20; ++step) {
                QVERIFY2(distanceToLines({direction.x * step / 20, direction.y * step / 20}, lines, view) < 1, text);
            }
        }
    }

    static void otherLettersAreSliders() {
        plot::PlotInput input = plotInputOf("ax + b");
        input.sliders = {{Variable("b"), -3}};
        QCOMPARE(plot::sceneOf(input).sliders.size(), 2U);
        QCOMPARE(featuresOf(input), "intercept (0, -3); root (3, 0); ");
    }

    static void theOperationShows() {
        plot::PlotInput input = plotInputOf("x^2 + 4");
        input.given = {{Variable("x"), numberExpression("3")}};
        input.shaded = {numberExpression("2"), numberExpression("1")};
        const plot::Scene scene = plot::sceneOf(input);
        QCOMPARE(write(scene.curves.at(1).formula), "6x - 5");
        QVERIFY(scene.shaded == (plot::Extent{1, 2}));
        input.isComplexPlane = true;
        QCOMPARE(featuresOf(input), "root (0, -2); root (0, 2); ");
    }

    static void saysWhyNothingIsDrawn() {
        for (const char* text : {"x^100000", "(x + 1)^1000000", "x - 10^400", "x + y = y + x", "abcdfghjkx"}) {
            const plot::Scene scene = plot::sceneOf(plotInputOf(text));
            QVERIFY2(scene.isEmpty() && !scene.warnings.empty(), text);
        }
    }

    static void ticksAreRound() {
        QCOMPARE(labelsIn({-0.25, 0.45}), "-0.2 0 0.2 0.4 ");
        QCOMPARE(labelsIn({999999.5, 1000001.2}), "999999.5 1000000 1000000.5 1000001 ");
        QCOMPARE(labelsIn({-1e9, 5e9}), "0 2*10^9 4*10^9 ");
    }
};

const Suite<PlotTest> plotTest("plot");

} // namespace polycalc::tests

#include "plot_test.moc"
