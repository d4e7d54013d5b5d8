export interface FlowStart {
  readonly x: number;
}
export interface FlowEnd {
  readonly x: number;
}
