#pragma once

#include <QTableView>

namespace polycalc {

class Result;
class RootsModel;

/// One row for each root: its exact form, its decimal and its multiplicity.
class RootsTable : public QTableView {
    Q_OBJECT

public:
    RootsTable();

    void setResult(const Result& result);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

public Q_SLOTS:
    /// The selected roots, one a line.
    void copy();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitColumns();
    void fitVisibleRows();

    RootsModel* m_roots;
};

} // namespace polycalc
