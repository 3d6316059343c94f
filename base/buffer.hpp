// An array of plain values that grows at its end, for the loops in which checking spends its time.
//
// A std::vector brings the code for growing along to each place that appends, which makes those functions
// slow to enter and too large to inline. This one grows out of line, and by realloc, which moves a large
// block without touching its pages.
#pragma once

#include <algorithm>
#include <cassert>
#include <cstdlib>
#include <new>
#include <span>
#include <type_traits>
#include <utility>

namespace mgu {

template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Buffer() = default;
  Buffer(const Buffer& other) { append(other); }
  Buffer(Buffer&& other) noexcept { swap(other); }
  Buffer& operator=(Buffer other) noexcept {
    swap(other);
    return *this;
  }
  ~Buffer() { std::free(items_); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }

  T& operator[](std::size_t index) {
    assert(index < size_);
    return items_[index];
  }
  const T& operator[](std::size_t index) const {
    assert(index < size_);
    return items_[index];
  }
  T& back() { return (*this)[size_ - 1]; }
  [[nodiscard]] const T& back() const { return (*this)[size_ - 1]; }

  T* data() { return items_; }
  [[nodiscard]] const T* data() const { return items_; }
  T* begin() { return items_; }
  T* end() { return items_ + size_; }
  [[nodiscard]] const T* begin() const { return items_; }
  [[nodiscard]] const T* end() const { return items_ + size_; }

  [[gnu::always_inline]] void push_back(T item) {
    if (size_ == capacity_) [[unlikely]]
      grow(1);
    items_[size_++] = item;
  }
  // `more` must not point into this buffer.
  [[gnu::always_inline]] void append(std::span<const T> more) {
    expect(more.size());
    T* next = end();
    for (const T& item : more) *next++ = item;
    size_ += more.size();
  }
  // Makes room for that many more at once. Room that is never used costs nothing.
  [[gnu::always_inline]] void expect(std::size_t more) {
    if (more > capacity_ - size_) [[unlikely]]
      grow(more);
  }

  void pop_back() { truncate(size_ - 1); }
  void clear() { size_ = 0; }
  void truncate(std::size_t size) {
    assert(size <= size_);
    size_ = size;
  }

 private:
  static constexpr std::size_t least_capacity = 16;

  [[gnu::noinline, gnu::cold]] void grow(std::size_t more) {
    const std::size_t capacity = std::max({least_capacity, 2 * capacity_, size_ + more});
    void* const block = std::realloc(items_, capacity * sizeof(T));
    if (block == nullptr) throw std::bad_alloc();
    items_ = static_cast<T*>(block);
    capacity_ = capacity;
  }

  void swap(Buffer& other) noexcept {
    std::swap(items_, other.items_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  T* items_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace mgu
