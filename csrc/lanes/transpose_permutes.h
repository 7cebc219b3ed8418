// Packed elements to lanes and back, for instruction sets that permute two whole vectors at once.
//
// Dealing a block's scalars out to p piles, and the result again to q piles, deals them to p·q
// piles. So passes of two and three piles transpose any element whose size has no other factor.
#pragma once

#define EVERY_SECOND(i, k) (2 * i + k)
#define ALTERNATE(i, k) ((k * WIDTH + i) / 2 + i % 2 * WIDTH)

// Three vectors take two shuffles: what the first two hold, then what the third holds.
#define EVERY_THIRD(i, k) ((3 * i + k) % (2 * WIDTH))
#define REST_OF_THIRDS(i, k) (3 * i + k < 2 * WIDTH ? i : 3 * i + k - WIDTH)
#define TAKE_TURNS(i, k) ((k * WIDTH + i) / 3 + (k * WIDTH + i) % 3 % 2 * WIDTH)
#define THIRD_TURN(i, k) ((k * WIDTH + i) % 3 < 2 ? i : (k * WIDTH + i) / 3 + WIDTH)
#define DEAL_3(a, b, c, k) SHUFFLE(SHUFFLE(a, b, EVERY_THIRD, k), c, REST_OF_THIRDS, k)
#define MERGE_3(a, b, c, k) SHUFFLE(SHUFFLE(a, b, TAKE_TURNS, k), c, THIRD_TURN, k)

INLINE void deal(lane *block, int size, int piles) {
    lane dealt[MAX_ELEMENT_SIZE];
    int height = size / piles;
    UNROLL for (int i = 0; i < height; i++) {
        const lane *in = block + i * piles;
        if (piles == 2) {
            dealt[i] = SHUFFLE(in[0], in[1], EVERY_SECOND, 0);
            dealt[i + height] = SHUFFLE(in[0], in[1], EVERY_SECOND, 1);
        } else {
            dealt[i] = DEAL_3(in[0], in[1], in[2], 0);
            dealt[i + height] = DEAL_3(in[0], in[1], in[2], 1);
            dealt[i + 2 * height] = DEAL_3(in[0], in[1], in[2], 2);
        }
    }
    UNROLL for (int i = 0; i < height * piles; i++) block[i] = dealt[i];
}

// The inverse of deal.
INLINE void merge(lane *block, int size, int piles) {
    lane merged[MAX_ELEMENT_SIZE];
    int height = size / piles;
    UNROLL for (int i = 0; i < height; i++) {
        lane *out = merged + i * piles, a = block[i], b = block[i + height];
        if (piles == 2) {
            out[0] = SHUFFLE(a, b, ALTERNATE, 0);
            out[1] = SHUFFLE(a, b, ALTERNATE, 1);
        } else {
            lane c = block[i + 2 * height];
            out[0] = MERGE_3(a, b, c, 0);
            out[1] = MERGE_3(a, b, c, 1);
            out[2] = MERGE_3(a, b, c, 2);
        }
    }
    UNROLL for (int i = 0; i < height * piles; i++) block[i] = merged[i];
}

// Spelled out, so that a constant size leaves straight code before registers are assigned.
#define FOR_EACH_FACTOR(pass, block, size) \
    do { \
        if (size % 2 == 0) pass(block, size, 2); \
        if (size % 4 == 0) pass(block, size, 2); \
        if (size % 8 == 0) pass(block, size, 2); \
        if (size % 16 == 0) pass(block, size, 2); \
        if (size % 3 == 0) pass(block, size, 3); \
        if (size % 9 == 0) pass(block, size, 3); \
        if (size % 27 == 0) pass(block, size, 3); \
    } while (0)

// An element's size divides 16·27.
INLINE void load_lanes(const char *from, int size, lane *components) {
    UNROLL for (int i = 0; i < size; i++) {
        lane x = load_vector(from + 64 * i);
        // Or GCC loads it again for each use, across two cache lines as a rule.
        __asm__("" : "+v"(x));
        components[i] = x;
    }
    FOR_EACH_FACTOR(deal, components, size);
}

INLINE void store_lanes(char *to, int size, const lane *components) {
    lane block[MAX_ELEMENT_SIZE];
    UNROLL for (int i = 0; i < size; i++) block[i] = components[i];
    FOR_EACH_FACTOR(merge, block, size);
    UNROLL for (int i = 0; i < size; i++) store_vector(to + 64 * i, block[i]);
}
