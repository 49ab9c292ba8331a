import type { Config } from 'jest';

export default {
  preset: 'jest-preset-angular',
  roots: ['<rootDir>/projects'],
  setupFilesAfterEnv: ['<rootDir>/projects/ngx-parley/test/setup.ts'],
  moduleNameMapper: {
    '^ngx-parley$': '<rootDir>/projects/ngx-parley/src/public-api.ts',
    '^ngx-parley/(.*)$': '<rootDir>/projects/ngx-parley/$1/src/public-api.ts',
  },
} satisfies Config;
