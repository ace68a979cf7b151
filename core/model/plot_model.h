#pragma once

#include "core/model/polynomial_model.h"
#include "core/plot/scene.h"

namespace polycalc {

/// What there is to draw of the model's inputs and result. The answer is concealed if the model or the caller asks.
plot::PlotInput plotInputOf(const PolynomialModel& model, bool conceals = false);
/// The plot itself knows no operations, so calls such as diff(x^2) are worked out first.
plot::Scene sceneWithCallsOf(plot::PlotInput input);

/// The scene for the inputs and the result, and the view of it. Both are worked out on another thread.
class PlotModel : public QObject {
    Q_OBJECT

public:
    explicit PlotModel(PolynomialModel& model, QObject* parent = nullptr);

    const plot::Scene& scene() const { return *m_scene; }
    /// It may have been sampled for a view a moment ago.
    const plot::Frame& frame() const { return m_frame; }
    const plot::View& view() const { return m_view; }
    /// Whether an input has a fault, so that the scene is that of an earlier input.
    bool isStale() const { return m_isStale; }

    bool offersComplexPlane() const;
    bool offersResiduals() const;
    Rational sliderValue(const Variable& variable) const;

public Q_SLOTS:
    /// Nothing is worked out while nobody looks.
    void setActive(bool isActive);
    void setSize(double width, double height);
    void setView(const plot::View& view);
    void resetView();
    void setSlider(const polycalc::Variable& variable, const polycalc::Rational& value);
    void setComplexPlane(bool isShown);
    void setResiduals(bool areShown);

Q_SIGNALS:
    /// What is typed or chosen, as opposed to a slider, the view or how much is revealed.
    void calculationChanged();
    void sceneChanged();
    /// The view, or the frame.
    void pictureChanged();

private:
    plot::PlotInput input() const;
    void rebuildScene(bool keepsView);
    void sample();

    PolynomialModel& m_model;
    std::shared_ptr<const plot::Scene> m_scene = std::make_shared<const plot::Scene>();
    SavedCalculation m_calculation;
    plot::Frame m_frame;
    plot::View m_view;
    std::map<Variable, Rational> m_sliders;
    bool m_isActive = false;
    bool m_hasMissedChange = true;
    bool m_isStale = false;
    bool m_isFirstView = true;
    bool m_wantsComplexPlane = false;
    bool m_wantsResiduals = false;
    /// Set while another scene is due; it says whether that keeps the view.
    std::optional<bool> m_nextScene;
    BackgroundJob m_building;
    BackgroundJob m_sampling;
};

} // namespace polycalc
