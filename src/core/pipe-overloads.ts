/** One step of a pipeline: any function of one argument. Its `this` is the message for a `NotAStep`. */
type Step<From, To> = (
  this: "pipe needs an operator, such as many() or next(letter())",
  value: From,
) => To;

// There is no catch-all overload, so a 21st step is a compile error and never a silent `unknown`.
// prettier-ignore
export interface Pipeable<Self> {
  /** Passes this parser through each operator in turn. */
  pipe(): Self;
  /** Passes this parser through each operator in turn. */
  pipe<A>(op1: Step<Self, A>): A;
  /** Passes this parser through each operator in turn. */
  pipe<A, B>(op1: Step<Self, A>, op2: Step<A, B>): B;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>): C;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>): D;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>): E;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>): F;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>): G;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>): H;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>): I;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>): J;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>): K;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K, L>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>, op12: Step<K, L>): L;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>, op12: Step<K, L>, op13: Step<L, M>): M;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>, op12: Step<K, L>, op13: Step<L, M>, op14: Step<M, N>): N;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>, op12: Step<K, L>, op13: Step<L, M>, op14: Step<M, N>, op15: Step<N, O>): O;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>, op12: Step<K, L>, op13: Step<L, M>, op14: Step<M, N>, op15: Step<N, O>, op16: Step<O, P>): P;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>, op12: Step<K, L>, op13: Step<L, M>, op14: Step<M, N>, op15: Step<N, O>, op16: Step<O, P>, op17: Step<P, Q>): Q;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>, op12: Step<K, L>, op13: Step<L, M>, op14: Step<M, N>, op15: Step<N, O>, op16: Step<O, P>, op17: Step<P, Q>, op18: Step<Q, R>): R;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>, op12: Step<K, L>, op13: Step<L, M>, op14: Step<M, N>, op15: Step<N, O>, op16: Step<O, P>, op17: Step<P, Q>, op18: Step<Q, R>, op19: Step<R, S>): S;
  /** Passes this parser through each operator in turn. */
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(op1: Step<Self, A>, op2: Step<A, B>, op3: Step<B, C>, op4: Step<C, D>, op5: Step<D, E>, op6: Step<E, F>, op7: Step<F, G>, op8: Step<G, H>, op9: Step<H, I>, op10: Step<I, J>, op11: Step<J, K>, op12: Step<K, L>, op13: Step<L, M>, op14: Step<M, N>, op15: Step<N, O>, op16: Step<O, P>, op17: Step<P, Q>, op18: Step<Q, R>, op19: Step<R, S>, op20: Step<S, T>): T;
}

/** The type of `pipe`, with one overload for each number of steps. */
// prettier-ignore
export interface Pipe {
  (): <A>(value: A) => A;
  <A, B>(op1: Step<A, B>): (value: A) => B;
  <A, B, C>(op1: Step<A, B>, op2: Step<B, C>): (value: A) => C;
  <A, B, C, D>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>): (value: A) => D;
  <A, B, C, D, E>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>): (value: A) => E;
  <A, B, C, D, E, F>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>): (value: A) => F;
  <A, B, C, D, E, F, G>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>): (value: A) => G;
  <A, B, C, D, E, F, G, H>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>): (value: A) => H;
  <A, B, C, D, E, F, G, H, I>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>): (value: A) => I;
  <A, B, C, D, E, F, G, H, I, J>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>): (value: A) => J;
  <A, B, C, D, E, F, G, H, I, J, K>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>): (value: A) => K;
  <A, B, C, D, E, F, G, H, I, J, K, L>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>): (value: A) => L;
  <A, B, C, D, E, F, G, H, I, J, K, L, M>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>, op12: Step<L, M>): (value: A) => M;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>, op12: Step<L, M>, op13: Step<M, N>): (value: A) => N;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>, op12: Step<L, M>, op13: Step<M, N>, op14: Step<N, O>): (value: A) => O;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>, op12: Step<L, M>, op13: Step<M, N>, op14: Step<N, O>, op15: Step<O, P>): (value: A) => P;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>, op12: Step<L, M>, op13: Step<M, N>, op14: Step<N, O>, op15: Step<O, P>, op16: Step<P, Q>): (value: A) => Q;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>, op12: Step<L, M>, op13: Step<M, N>, op14: Step<N, O>, op15: Step<O, P>, op16: Step<P, Q>, op17: Step<Q, R>): (value: A) => R;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>, op12: Step<L, M>, op13: Step<M, N>, op14: Step<N, O>, op15: Step<O, P>, op16: Step<P, Q>, op17: Step<Q, R>, op18: Step<R, S>): (value: A) => S;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>, op12: Step<L, M>, op13: Step<M, N>, op14: Step<N, O>, op15: Step<O, P>, op16: Step<P, Q>, op17: Step<Q, R>, op18: Step<R, S>, op19: Step<S, T>): (value: A) => T;
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(op1: Step<A, B>, op2: Step<B, C>, op3: Step<C, D>, op4: Step<D, E>, op5: Step<E, F>, op6: Step<F, G>, op7: Step<G, H>, op8: Step<H, I>, op9: Step<I, J>, op10: Step<J, K>, op11: Step<K, L>, op12: Step<L, M>, op13: Step<M, N>, op14: Step<N, O>, op15: Step<O, P>, op16: Step<P, Q>, op17: Step<Q, R>, op18: Step<R, S>, op19: Step<S, T>, op20: Step<T, U>): (value: A) => U;
}
