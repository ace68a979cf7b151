#pragma once

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;
class QScrollArea;

namespace polycalc {

class PolynomialModel;
class ResultCopier;
class RootsTable;
class SolutionView;
class TreeDiagram;
class ValuesView;

/// The result, laid out to suit its operation; or with the reason why there is none.
class ResultPanel : public QWidget {
    Q_OBJECT

public:
    /// `corner` stands at the far end, under or beside the result.
    ResultPanel(PolynomialModel& model, QWidget* header, QWidget* corner, ResultCopier& copier);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void placeNotes();
    void showResult();
    void showStatus();
    void offerToSplit();
    QString statusText() const;

    PolynomialModel& m_model;
    QWidget* m_examples;
    QLabel* m_status;
    ValuesView* m_values;
    SolutionView* m_solution;
    RootsTable* m_roots;
    TreeDiagram* m_tree;
    QScrollArea* m_treeArea;
    QLabel* m_notes;
    QPushButton* m_splitFurther;
    QBoxLayout* m_body = nullptr;
    QBoxLayout* m_withCorner = nullptr;
};

} // namespace polycalc
