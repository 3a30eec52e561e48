#include "core/ranking/truncated_svd.h"
#include "tests/support/checks.h"

#include <numeric>
#include <random>

using namespace desirepath;

class TruncatedSvdTest : public QObject {
    Q_OBJECT

    using OnesByRow = std::vector<std::vector<std::uint32_t>>;
    using Vector = std::vector<double>;

    template <class IsOne>
    static OnesByRow matrixOf(std::uint32_t size, const IsOne& isOne) {
        OnesByRow rows(size);
        for (std::uint32_t cell = 0; cell < size * size; ++cell) {
            if (isOne(cell / size, cell % size)) {
                rows[cell / size].push_back(cell % size);
            }
        }
        return rows;
    }

    /// Ten topics whose pages link mostly among themselves, and some hubs.
    static OnesByRow linkGraph(std::uint32_t size) {
        std::mt19937 random(4);
        return matrixOf(size, [&](auto row, auto column) {
            return random() % 100 < (row % 10 == column % 10 ? 40U : column < 5 ? 30U : 2U);
        });
    }

    static double dot(const Vector& a, const Vector& b) {
        const double* x = a.data();
        const double* y = b.data();
        double sum = 0;
        for (std::size_t i = 0, size = a.size(); i < size; ++i) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /// The columns of V Σ, longest first, by one-sided Jacobi rotations of
    /// A's rows: a dense method in double precision that shares nothing with the one under test.
    static std::vector<Vector> scaledRightVectors(const OnesByRow& matrix) {
        const std::size_t size = matrix.size();
        std::vector<Vector> rows(size, Vector(size));
        for (std::size_t row = 0; row < size; ++row) {
            for (const std::uint32_t column : matrix[row]) {
                rows[row][column] = 1;
            }
        }
        for (bool rotated = true; std::exchange(rotated, false);) {
            for (std::size_t pair = 0; pair < size * size; ++pair) {
                rotated |=
                    pair / size < pair % size && rotate(rows[pair / size], rows[pair % size]);
            }
        }
        std::ranges::sort(rows, std::greater(), [](const Vector& row) { return dot(row, row); });
        return rows;
    }

    static bool rotate(Vector& a, Vector& b) {
        const double overlap = dot(a, b);
        if (std::abs(overlap) < 1e-8) {
            return false;
        }
        const double angle = std::atan(2 * overlap / (dot(a, a) - dot(b, b))) / 2;
        const double cosine = std::cos(angle);
        const double sine = std::sin(angle);
        for (double *x = a.data(), *y = b.data(), *end = x + a.size(); x != end; ++x, ++y) {
            *x = cosine * *x + sine * std::exchange(*y, cosine * *y - sine * *x);
        }
        return true;
    }

    static LowRankFactors factorsOf(const OnesByRow& matrix, std::size_t rank, std::size_t vectors,
                                    const Job& job = {}) {
        return truncatedSvd({matrix.begin(), matrix.end()}, rank, vectors, job);
    }

    static Vector rightVector(const LowRankFactors& factors, std::size_t index) {
        Vector vector;
        for (std::size_t at = index; at < factors.right.size(); at += factors.rank) {
            vector.push_back(factors.right[at]);
        }
        return vector;
    }

    static double sumOver(const std::vector<std::uint32_t>& row, const Vector& vector) {
        return std::accumulate(row.begin(), row.end(), 0.0,
                               [&](double sum, auto column) { return sum + vector[column]; });
    }

    /// ‖AᵀA v − σ² v‖
    static double residual(const OnesByRow& matrix, const Vector& v, double sigma) {
        Vector rest(v.size());
        std::ranges::transform(v, rest.begin(), [&](double x) { return -sigma * sigma * x; });
        for (const auto& row : matrix) {
            const double sum = sumOver(row, v);
            for (const std::uint32_t column : row) {
                rest[column] += sum;
            }
        }
        return std::sqrt(dot(rest, rest));
    }

    /// These checks hold even where repeated values leave a choice of vectors.
    static void verifyFactors(const OnesByRow& matrix, const Vector& values, std::size_t vectors) {
        const LowRankFactors factors = factorsOf(matrix, values.size(), vectors);
        QVERIFY(factors.converged);
        const double tolerance = 2e-4 * std::max(1.0, values[0] * values[0]);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double sigma = factors.singularValues[i];
            QVERIFY2(std::abs(sigma * sigma - values[i] * values[i]) < tolerance,
                     fmt::format("value {} is {}, not {}", i, sigma, values[i]).c_str());
            const Vector v = rightVector(factors, i);
            QVERIFY(residual(matrix, v, sigma) < tolerance);
            for (std::size_t j = 0; j <= i; ++j) {
                QVERIFY(std::abs(dot(v, rightVector(factors, j)) - (i == j ? 1 : 0)) < 1e-4);
            }
        }
    }

private slots:
    void agreesWithADenseSvd() {
        constexpr std::size_t size = 130;
        constexpr std::size_t rank = 10;
        const OnesByRow matrix = linkGraph(size);
        std::vector<Vector> dense = scaledRightVectors(matrix);
        dense.resize(rank);
        Vector values;
        for (const Vector& scaled : dense) {
            values.push_back(std::sqrt(dot(scaled, scaled)));
        }
        // With room for few vectors it iterates, and with room for all it solves directly.
        for (const std::size_t vectors : {112, 200}) {
            verifyFactors(matrix, values, vectors);
            const LowRankFactors factors = factorsOf(matrix, rank, vectors);
            for (std::size_t cell = 0; cell < size * size; cell += 7) {
                const std::size_t s = cell / size;
                const std::size_t t = cell % size;
                double error = 0;
                for (std::size_t i = 0; i < rank; ++i) {
                    error += factors.left[s * rank + i] * factors.right[t * rank + i] -
                             sumOver(matrix[s], dense[i]) * dense[i][t] / (values[i] * values[i]);
                }
                QVERIFY(std::abs(error) < 1e-3);
            }
        }
    }

    void aMatrixOfLowerRankThanAskedFor() {
        // Blocks of ones, 100 by 100 and 200 by 200.
        const auto matrix = matrixOf(300, [](auto s, auto t) { return (s < 100) == (t < 100); });
        verifyFactors(matrix, {200, 100, 0, 0, 0, 0}, 100);
    }

    void anEmptyMatrix() {
        verifyFactors(OnesByRow(300), {0, 0, 0}, 100);
        verifyFactors(OnesByRow(3), {0, 0, 0}, 100);
        QCOMPARE(factorsOf({}, 5, 100).rank, 0U);
        QCOMPARE(factorsOf(OnesByRow(3), 5, 100).rank, 3U);
    }

    void everyValueTheSame() {
        verifyFactors(matrixOf(300, [](auto s, auto t) { return t == (s + 1) % 300; }),
                      Vector(20, 1), 200);
    }

    void aValueRepeatedManyTimesAboveOthers() {
        // As on a site whose 30 sections come from one template, beside irregular pages.
        std::mt19937 random(5);
        const auto matrix = matrixOf(900, [&](auto s, auto t) {
            return s < 300 ? s / 10 == t / 10 : t >= 300 && random() % 150 == 0;
        });
        for (const std::size_t rank : {12, 20, 30}) {
            verifyFactors(matrix, Vector(rank, 10), 5 * rank + 256);
        }
        const LowRankFactors more = factorsOf(matrix, 40, 456);
        QVERIFY(more.converged);
        QVERIFY(more.singularValues[29] > 9.999 && more.singularValues[30] < 6);
    }

    void tooLittleRoomIsToldAsSuch() {
        const LowRankFactors factors = factorsOf(linkGraph(300), 30, 48);
        QVERIFY(!factors.converged);
        QVERIFY(std::ranges::all_of(factors.left, [](float x) { return std::isfinite(x); }));
    }

    void itIsRepeatableAndCanBeStopped() {
        const OnesByRow matrix = linkGraph(300);
        QVERIFY(factorsOf(matrix, 10, 150).left == factorsOf(matrix, 10, 150).left);
        std::stop_source stop;
        const Job job(stop.get_token(), [&](const Progress&) { stop.request_stop(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled, factorsOf(matrix, 10, 150, job));
    }
};

QTEST_GUILESS_MAIN(TruncatedSvdTest)
#include "truncated_svd_test.moc"
