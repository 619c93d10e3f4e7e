// Quantiles of the gamma distribution with a shape of 4 and a mean of 1, to about 1e-14, for draws of 32 bits.
// Each halving of either tail is cut into 16 cells, which the bits of a double number, and each cell has a polynomial.
#pragma once
#include <cmath>
#include <cstdint>
#include <cstring>

class Erlang {
  static constexpr int TERMS = 8, HALVINGS = 33, FIRST_CELL = (1023 - HALVINGS) * 16;
  double knots[TERMS];
  // Newton's divided differences, by tail and cell.
  double cells[2][HALVINGS * 16][TERMS];

  // The chance of under 4 events of a Poisson process by a time, or of 4 and more.
  static double tailAt(double time, bool isUpper) {
    double sum = 0, term = std::exp(-time);
    for (int events = 0; events < (isUpper ? 4 : 48); term *= time / ++events)
      if (isUpper || events >= 4) sum += term;
    return sum;
  }

  static double solve(double tail, bool isUpper) {
    double low = 0, high = isUpper ? 64 : 8;
    for (int step = 0; step < 64; step++) {
      const double middle = (low + high) / 2;
      ((tailAt(middle, isUpper) < tail) == isUpper ? high : low) = middle;
    }
    return low / 4;
  }

public:
  Erlang() {
    for (int at = 0; at < TERMS; at++) knots[at] = (1 - std::cos(M_PI * (at + 0.5) / TERMS)) / 2;
    for (const bool isUpper : {false, true})
      for (int cell = 0; cell < HALVINGS * 16; cell++) {
        double *terms = cells[isUpper][cell];
        for (int at = 0; at < TERMS; at++) terms[at] = solve(std::ldexp(1 + (cell % 16 + knots[at]) / 16, cell / 16 - HALVINGS), isUpper);
        for (int order = 1; order < TERMS; order++)
          for (int at = TERMS - 1; at >= order; at--) terms[at] = (terms[at] - terms[at - 1]) / (knots[at] - knots[at - order]);
      }
  }

  double quantile(double draw) const {
    const double tail = std::fmin(draw, 1 - draw);
    uint64_t bits;
    std::memcpy(&bits, &tail, sizeof bits);
    const double *terms = cells[draw > 0.5][(bits >> 48) - FIRST_CELL];
    const double offset = int64_t(bits & 0xffffffffffff) * 0x1p-48;
    double value = terms[TERMS - 1];
    for (int at = TERMS - 2; at >= 0; at--) value = value * (offset - knots[at]) + terms[at];
    return value;
  }
};
