package counterexample

// A queue yields its cheapest element first, and among equals the oldest.
// Costs are small integers, so a bucket for each beats a heap.
type queue[T any] struct {
	buckets  [][]T
	cheapest int
}

func (q *queue[T]) push(cost int, element T) {
	for len(q.buckets) <= cost {
		q.buckets = append(q.buckets, nil)
	}
	q.buckets[cost] = append(q.buckets[cost], element)
	q.cheapest = min(q.cheapest, cost)
}

// drain yields each element with its cost, including those pushed meanwhile.
func (q *queue[T]) drain(yield func(int, T) bool) {
	for q.cheapest < len(q.buckets) {
		bucket := q.buckets[q.cheapest]
		if len(bucket) == 0 {
			q.cheapest++
			continue
		}
		q.buckets[q.cheapest] = bucket[1:]
		if !yield(q.cheapest, bucket[0]) {
			return
		}
	}
}
