/** What a long run is doing. A stage with no total shows no bar. */
export interface Progress {
  stage: string;
  done?: number;
  total?: number;
}

export type OnProgress = (progress: Progress) => void;
