// Blocks have no headers. Three bits for each granule of eight bytes say what is there:
//
//   start  plain   the granule is the first of
//     1      0       a scanned block
//     1      1       a block of data
//     0      1       a free run, which holds its own length
//     0      0       nothing: it goes on from the one before
//
// and the third is the mark.
//
// The reserve is one stretch of the block, so that fragmentation cannot use it up. Once memory has
// run out, its first part is for any code, so that a script can handle the error. The rest is
// only for Context::allowHostReserve(), so that a script cannot lock its host out.

#include "runtime/heap/collectors/block_collector.h"

#include <algorithm>
#include <bit>
#include <cstring>

#include "runtime/core/callout.h"
#include "runtime/core/context.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/platform/platform.h"
#include "support/assert.h"
#include "support/sanitizer.h"

namespace jse {
namespace {

constexpr size_t kGranule = 8;
constexpr uint32_t kGranulesPerGroup = 32;

// An index of a granule.
using Place = uint32_t;

// The bits of consecutive granules.
struct Group {
  uint32_t starts;
  uint32_t plain;
  uint32_t marks;
};

constexpr uint32_t bitOf(Place place) {
  return uint32_t{1} << place % kGranulesPerGroup;
}

class BlockCollector final : public Collector {
 public:
  // Marking falls back on rescanning when its stack is full. A stack in proportion to the heap
  // bounds the number of rescans.
  static constexpr size_t kLeastMarkStack = 12;
  static constexpr size_t kBytesPerGroup =
      kGranulesPerGroup * kGranule + sizeof(Group) + sizeof(Place) / 4;

  BlockCollector(uint32_t groupCount, Collecting collecting)
      : groups_(reinterpret_cast<Group*>(this + 1)),
        // One more group follows the last, as a sentinel.
        markStack_(reinterpret_cast<Place*>(groups_ + groupCount + 1)),
        markStackCapacity_(kLeastMarkStack + groupCount / 4),
        end_(groupCount * kGranulesPerGroup),
        reserveStart_(end_),
        scriptReserve_(std::min<Place>(end_ / 16, kLargestReserve)),
        reserve_(scriptReserve_ + (end_ >= kLeastForHostReserve ? scriptReserve_ / 2 : 0)),
        isStressed_(collecting == Collecting::AtEveryAllocation) {
    const auto afterTables = reinterpret_cast<uintptr_t>(markStack_ + markStackCapacity_);
    memory_ = reinterpret_cast<std::byte*>((afterTables + kGranule - 1) / kGranule * kGranule);
    std::fill_n(groups_, groupCount + 1, Group{});
    groupOf(end_).starts = 1;
    makeFree(0, end_);
  }

  std::byte* allocateScanned(Heap& heap, size_t size) override {
    if constexpr (Heap::kLargestListedSize != 0) {
      if (size <= Heap::kLargestListedSize && stocksFreeLists()) {
        stock(heap, size);
      }
    }
    return allocate(size, false);
  }

  std::byte* allocateData(size_t size) override { return allocate(size, true); }
  std::byte* allocateContext(size_t size) override { return allocate(size, false); }

  void adopt(Context& cx) override { context_ = &cx; }
  void release(Context& /*cx*/) override { sanitizer::unpoison(bytesBetween(0, end_)); }
  void hold(bool /*isHeld*/) override {}
  void pause() override {}
  void resume() override {}

  bool isMarked(const std::byte* block) const override {
    const auto place = static_cast<Place>((block - memory_) / kGranule);
    JSE_ASSERT(place < end_ && isAllocated(place));
    return (groupOf(place).marks & bitOf(place)) != 0;
  }

  void revive(const std::byte* block) override {
    if (options::kDynamicObjects) {
      mark(reinterpret_cast<uintptr_t>(block));
      finishMarking();
    }
  }

  size_t bytesInUse() const override { return size_t{used_} * kGranule; }

  bool hasRoomFor(size_t size) const override { return size / kGranule < room_; }

  // Each cache may take an eighth of the room, but none may touch the last quarter of a small heap.
  bool canSpare(size_t size) const override {
    return size / kGranule < end_ && size / kGranule * 8 + size_t{4} * scriptReserve_ < room_;
  }

  void split(const std::byte* at) override {
    const auto place = static_cast<Place>((at - memory_ + kGranule - 1) / kGranule);
    JSE_ASSERT(place < end_ && (freeRuns(groupOf(place)) & bitOf(place)) == 0);
    groupOf(place).starts |= bitOf(place);
  }

  void collect() override {
    if (context_ != nullptr) {
      markAndSweep();
      planRoom();
    }
  }

 private:
  void markAndSweep() {
    JSE_ASSERT(markStackSize_ == 0);
    context_->heap.dropFreeLists();
    forgetDeadStack(*context_);
    rescanFrom_ = end_;
    mark(reinterpret_cast<uintptr_t>(context_));
    markFromRegistersAndStack();
    finishMarking();
    context_->afterMarking();
    sweep();
  }

  void planRoom() {
    const bool hasRoom = setReserveAside();
    context_->isShortOfMemory = context_->isShortOfMemory && !hasRoom;
    room_ = end_ - std::min(used_ + reserve_, end_);
    // What survives lies wherever it was allocated. Collecting once a quarter of the room is used
    // keeps the survivors together, and the rest of the room in one piece.
    collectAbove_ = isStressed_ ? 0 : used_ + std::max(room_ / 4, end_ / 32);
  }

  static constexpr Place kLargestReserve = 4096;
  static constexpr Place kLeastForHostReserve = 3584;
  // The commonest lengths have a class each, and the rest one for each power of two.
  static constexpr Place kExactClasses = 12;
  static constexpr Place kVeryLong = 128;
  static constexpr uint32_t kSizeClasses = kExactClasses + 3;
  // A long block counts for more, since it would be put beyond the gaps that garbage is filling.
  static constexpr size_t kEarliness = 4;
  // After each block, so that a sanitizer sees an overrun.
  static constexpr Place kRedZone = sanitizer::kIsOn ? 1 : 0;

  Group& groupOf(Place place) const {
    JSE_ASSERT(place <= end_);
    return groups_[place / kGranulesPerGroup];
  }
  std::byte* addressOf(Place place) const { return memory_ + size_t{place} * kGranule; }
  std::span<std::byte> bytesBetween(Place start, Place end) const {
    return {addressOf(start), addressOf(end)};
  }
  bool isAllocated(Place place) const { return (groupOf(place).starts & bitOf(place)) != 0; }
  bool isPlain(Place place) const { return (groupOf(place).plain & bitOf(place)) != 0; }
  [[gnu::no_sanitize_address]] Place runLength(Place place) const {
    JSE_ASSERT(isPlain(place) && !isAllocated(place));
    return *reinterpret_cast<const Place*>(addressOf(place));
  }

  static uint32_t classOf(Place length) {
    JSE_ASSERT(length != 0);
    if (length <= kExactClasses) {
      return length - 1;
    }
    return std::min<uint32_t>(kExactClasses + std::bit_width(length / 16), kSizeClasses - 1);
  }

  static uint32_t boundaries(const Group& group) { return group.starts | group.plain; }
  static uint32_t freeRuns(const Group& group) { return group.plain & ~group.starts; }
  static uint32_t scannedAndMarked(const Group& group) { return group.marks & ~group.plain; }

  // The first place from there on that has one of the bits, or the end.
  Place findNext(Place from, uint32_t (*bitsOf)(const Group&)) const {
    for (; from < end_; from += kGranulesPerGroup - from % kGranulesPerGroup) {
      if (const uint32_t bits = bitsOf(groupOf(from)) >> from % kGranulesPerGroup; bits != 0) {
        return from + std::countr_zero(bits);
      }
    }
    return end_;
  }

  Place firstRunFrom(Place place) const { return findNext(place, freeRuns); }
  Place runAfter(Place run) const { return firstRunFrom(run + runLength(run)); }
  Place endOfBlock(Place start) const { return findNext(start + 1, boundaries); }

  [[gnu::no_sanitize_address]] void markAsRun(Place start, Place end) {
    JSE_ASSERT(start < end && end <= end_ && !isAllocated(start));
    groupOf(start).plain |= bitOf(start);
    *reinterpret_cast<Place*>(addressOf(start)) = end - start;
  }

  void makeFree(Place start, Place end) {
    markAsRun(start, end);
    sanitizer::poison(bytesBetween(start, end));
  }

  // Moves the reserve to the last free run that can hold it; or, unless it is in use, to the
  // longest. Cuts the runs at its edges, and gives whether there is room for another as large.
  bool setReserveAside() {
    Place room = 0;
    Place needed = context_->isShortOfMemory ? reserve_ : 0;
    for (Place run = firstRunFrom(0); run != end_; run = runAfter(run)) {
      const Place length = runLength(run);
      room += length >= reserve_ / 8 ? length : 0;
      if (length >= needed) {
        needed = std::min(length, reserve_);
        reserveStart_ = std::max(run + length, reserve_) - reserve_;
      }
    }
    for (Place run = firstRunFrom(0); run != end_; run = runAfter(run)) {
      for (const Place offset : {reserve_, scriptReserve_, Place{0}}) {
        const Place edge = reserveStart_ + offset;
        if (run < edge && edge < run + runLength(run)) {
          markAsRun(edge, run + runLength(run));
          markAsRun(run, edge);
        }
      }
    }
    return room >= 2 * reserve_;
  }

  bool isReserved(Place run) const { return run - reserveStart_ < reserve_; }

  // Each class of sizes goes up through the heap once between collections, so small blocks fill the
  // gaps that larger ones have passed over. The largest come down from the top.
  std::byte* take(Place length, bool isData) {
    Place& cursor = cursors_[classOf(length)];
    const bool isLarge = length > end_ / 8;
    Place run = end_;
    for (Place each = firstRunFrom(cursor); each != end_; each = runAfter(each)) {
      if (runLength(each) >= length && !isReserved(each)) {
        run = each;
        if (!isLarge) {
          break;
        }
      }
    }
    if (run == end_) {
      return nullptr;
    }
    // A very large block says little about what the next of its class will fit.
    cursor = !isLarge && length < kVeryLong ? run : cursor;
    return takeFromRun(run, length, isData, isLarge);
  }

  std::byte* takeFromReserve(Place length, bool isData) {
    if (context_ == nullptr || !context_->isShortOfMemory) {
      return nullptr;
    }
    const bool isForHost =
        context_->catchPoint != nullptr && context_->catchPoint->mayUseHostReserve;
    const Place end = reserveStart_ + (isForHost ? reserve_ : scriptReserve_);
    for (Place run = firstRunFrom(reserveStart_); run < end; run = runAfter(run)) {
      if (runLength(run) >= length) {
        return takeFromRun(run, length, isData, /*isFromTop=*/false);
      }
    }
    return nullptr;
  }

  std::byte* takeAnywhere(Place length, bool isData) {
    std::byte* block = take(length, isData);
    return block != nullptr ? block : takeFromReserve(length, isData);
  }

  std::byte* takeFromRun(Place run, Place length, bool isData, bool isFromTop) {
    JSE_ASSERT(length <= runLength(run) && used_ + length <= end_);
    const Place left = runLength(run) - length;
    const Place start = isFromTop ? run + left : run;
    if (left != 0) {
      const Place rest = isFromTop ? run : run + length;
      markAsRun(rest, rest + left);
    }
    sanitizer::unpoison(bytesBetween(start, start + length));
    Group& group = groupOf(start);
    group.starts |= bitOf(start);
    group.plain |= bitOf(start);
    if (!isData) {
      group.plain &= ~bitOf(start);
      std::memset(addressOf(start), 0, length * kGranule);
    }
    used_ += length;
    return addressOf(start);
  }

  std::byte* allocate(size_t size, bool isData) {
    if (size / kGranule >= end_) {
      return nullptr;
    }
    const auto length = std::max<Place>((size + kGranule - 1) / kGranule, 1) + kRedZone;
    std::byte* block =
        used_ + length * kEarliness > collectAbove_ ? nullptr : takeAnywhere(length, isData);
    if (block == nullptr) {
      collect();
      block = takeAnywhere(length, isData);
    }
    if (block == nullptr && context_ != nullptr) {
      dropCaches(*context_);
      markAndSweep();
      // Until the reserve is cut off again, a heap that is only fragmented can use its place.
      block = used_ + 2 * (length + reserve_) < end_ ? take(length, isData) : nullptr;
      planRoom();
      block = block != nullptr ? block : takeAnywhere(length, isData);
    }
    if (block != nullptr) {
      sanitizer::poison({block + size, block + length * kGranule});
    } else if (context_ != nullptr) {
      context_->isShortOfMemory = true;
    }
    return block;
  }

  // Free lists make allocation quick, but tie up memory that a small heap cannot spare.
  bool stocksFreeLists() const {
    constexpr Place kLeastRoom = 1 << 15;
    return !sanitizer::kIsOn && !isStressed_ && end_ - used_ > kLeastRoom;
  }

  void stock(Heap& heap, size_t size) {
    constexpr int kBatch = 24;
    const size_t listed = (std::max<size_t>(size, 1) + Heap::kGranule - 1) & ~(Heap::kGranule - 1);
    for (int i = 0; i < kBatch; i++) {
      if (std::byte* block = take(listed / kGranule, false)) {
        heap.freeList(size) = new (block) Heap::FreeBlock{heap.freeList(size)};
      } else {
        return;
      }
    }
  }

  void mark(uintptr_t word) {
    const uintptr_t offset = word - reinterpret_cast<uintptr_t>(memory_);
    if (offset / kGranule >= end_) {
      return;
    }
    auto place = static_cast<Place>(offset / kGranule);
    uint32_t bits = boundaries(groupOf(place))
                    << (kGranulesPerGroup - 1 - place % kGranulesPerGroup);
    while (bits == 0) {
      place -= place % kGranulesPerGroup + 1;
      bits = boundaries(groupOf(place));
    }
    place -= std::countl_zero(bits);

    Group& group = groupOf(place);
    if ((group.starts & ~group.marks & bitOf(place)) == 0) {
      return;
    }
    group.marks |= bitOf(place);
    if (isPlain(place)) {
      return;
    }
    if (markStackSize_ < markStackCapacity_) {
      markStack_[markStackSize_++] = place;
    } else {
      rescanFrom_ = std::min(rescanFrom_, place);
    }
  }

  // The stack has gaps that a sanitizer has poisoned, and words of every type.
  [[gnu::no_sanitize_address]] void markRange(uintptr_t begin, uintptr_t end) {
    using Word [[gnu::may_alias]] = uintptr_t;
    for (; begin < end; begin += sizeof(Word)) {
      mark(*reinterpret_cast<const Word*>(begin));
    }
  }

  [[gnu::noinline]] void markStackOfCaller() {
    const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
    markRange(here / sizeof here * sizeof here, platform::stackBase());
  }

  [[gnu::noinline]] void markFromRegistersAndStack() {
    __builtin_unwind_init();  // saves the registers on the stack
    markStackOfCaller();
    if constexpr (options::kHosted) {
      forEachWaitingStack(*context_, platform::stackAt,
                          [&](uintptr_t low, uintptr_t high) { markRange(low, high); });
    }
    asm volatile("" ::: "memory");  // a tail call would restore them first
  }

  void scan(Place block) {
    JSE_ASSERT(isAllocated(block) && !isPlain(block) && isMarked(addressOf(block)));
    markRange(reinterpret_cast<uintptr_t>(addressOf(block)),
              reinterpret_cast<uintptr_t>(addressOf(endOfBlock(block))));
  }

  void finishMarking() {
    for (Place next = end_;;) {
      if (markStackSize_ != 0) {
        scan(markStack_[--markStackSize_]);
      } else if (next != end_) {
        scan(next);
        next = findNext(next + 1, scannedAndMarked);
      } else if (rescanFrom_ != end_) {
        next = std::exchange(rescanFrom_, end_);
      } else {
        return;
      }
    }
  }

  void sweep() {
    JSE_ASSERT(markStackSize_ == 0 && rescanFrom_ == end_);
    used_ = 0;
    cursors_ = {};
    Place freeFrom = 0;
    for (Place block = 0, next = 0; block != end_; block = next) {
      next = isAllocated(block) ? endOfBlock(block) : block + runLength(block);
      JSE_ASSERT(block < next && next <= end_);
      Group& group = groupOf(block);
      if ((group.marks & bitOf(block)) != 0) {
        group.marks &= ~bitOf(block);
        if (freeFrom != block) {
          makeFree(freeFrom, block);
        }
        used_ += next - block;
        freeFrom = next;
        continue;
      }
      if (!sanitizer::kIsOn && isStressed_ && isAllocated(block)) {
        std::memset(addressOf(block), 0xDB, (next - block) * kGranule);
      }
      group.starts &= ~bitOf(block);
      group.plain &= ~bitOf(block);
    }
    if (freeFrom != end_) {
      makeFree(freeFrom, end_);
    }
  }

  Context* context_ = nullptr;
  std::byte* memory_ = nullptr;
  Group* groups_;
  Place* markStack_;
  uint32_t markStackCapacity_;
  uint32_t markStackSize_ = 0;
  Place rescanFrom_ = 0;  // the lowest block that did not fit on the mark stack
  Place end_;
  Place used_ = 0;
  Place reserveStart_;
  Place scriptReserve_;
  Place reserve_;           // with the host's part
  Place room_ = 0;          // what the latest collection left free, less the reserve
  Place collectAbove_ = 0;  // so the context's first allocation makes the first plan
  std::array<Place, kSizeClasses> cursors_{};
  bool isStressed_;
};

}  // namespace

Collector* makeBlockCollector(std::span<std::byte> block, Collecting collecting) {
  constexpr size_t kMostGroups = size_t{1} << 24;
  constexpr size_t kOverhead = sizeof(BlockCollector) + sizeof(Group) +
                               BlockCollector::kLeastMarkStack * sizeof(Place) + 2 * kGranule;
  if (block.size() < kOverhead + BlockCollector::kBytesPerGroup) {
    return nullptr;
  }
  sanitizer::unpoison(block);
  const size_t groups = (block.size() - kOverhead) / BlockCollector::kBytesPerGroup;
  const size_t padding = -reinterpret_cast<uintptr_t>(block.data()) % kGranule;
  return new (block.data() + padding)
      BlockCollector(static_cast<uint32_t>(std::min(groups, kMostGroups)), collecting);
}

}  // namespace jse
