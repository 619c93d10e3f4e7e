// The keyed draws of packages/distributions, so that both sides have the same luck.
#pragma once
#include <cstdint>
#include <string>

inline uint32_t mix(uint32_t word) {
  word = (word ^ word >> 16) * 0x7feb352d;
  word = (word ^ word >> 15) * 0x846ca68b;
  return word ^ word >> 16;
}

inline uint32_t hashText(const std::string &text, uint32_t salt) {
  uint32_t hash = mix(salt ^ text.size());
  for (const char unit : text) hash = mix((hash + 0x9e3779b9) ^ unit);
  return hash;
}

inline double drawOfWord(uint32_t word) { return (word + 0.5) * 0x1p-32; }

struct Draws {
  uint32_t inner, outer;
  // A stream is named as in "SEED/REPLICATE/PURPOSE".
  explicit Draws(const std::string &stream) : inner(hashText(stream, 1)), outer(hashText(stream, 2)) {}
  uint32_t wordOf(uint32_t source, uint32_t target) const { return mix(mix(mix(source ^ inner) + target) ^ outer); }
  double forArc(uint32_t source, uint32_t target) const { return drawOfWord(wordOf(source, target)); }
  double forOne(uint32_t key) const { return forArc(key, key); }
};
